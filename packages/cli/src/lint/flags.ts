import { ErlintError, VERSION } from '@erlint/core';
import type { SessionOptions } from '@erlint/runner';
import { Option, type Command } from 'commander';
import { createCommand } from '../command-line.js';
import { COMMANDS } from '../commands/index.js';
import { parseCount, parseFormat } from '../flag-values.js';
import { FORMAT_NAMES } from '../formats/index.js';
import { scheduling } from '../scheduling.js';
import type { ReportFlags } from '../report.js';
import { addSessionOptions, sessionOptions } from '../session-options.js';
import { addFixOptions, checkFixFlags, type FixFlags } from './fix-flags.js';

export interface LintFlags extends ReportFlags, FixFlags {
  readonly stdinFilename?: string;
  readonly listUnchecked?: boolean;
  readonly watch?: boolean;
}

type RunFlags = Pick<SessionOptions, 'baseline' | 'cache' | 'forceExclude' | 'jobs' | 'timing'>;

export function parseLintFlags(args: readonly string[]): { flags: LintFlags; options: SessionOptions } {
  const command = lintCommand().parse(args, { from: 'user' });
  const { baseline, cache, forceExclude, jobs, timing, ...flags } = command.opts<LintFlags & RunFlags>();
  checkFixFlags(flags);
  const paths = pathsOf(command.args, flags.stdinFilename);
  return {
    flags,
    options: {
      ...sessionOptions(command),
      paths,
      baseline,
      cache,
      forceExclude,
      jobs,
      timing,
      ...scheduling(),
    },
  };
}

function pathsOf(args: readonly string[], stdinFilename: string | undefined): readonly string[] {
  if (stdinFilename === undefined) {
    if (args.includes('-')) throw new ErlintError('to lint standard input, name it with --stdin-filename');
    return args;
  }
  if (args.some((path) => path !== '-')) throw new ErlintError('--stdin-filename takes the place of paths');
  return [stdinFilename];
}

function lintCommand(): Command {
  const command = createCommand()
    .usage('[options] [path...]\n       erlint <command> [options]')
    .description('Lint Erlang code, with no Erlang installed and nothing built.')
    .argument('[path...]', 'files and folders; without any, the project in the current folder');
  return addFixOptions(addSessionOptions(command).optionsGroup('Fixes:'))
    .optionsGroup('The report:')
    .option('-f, --format <name>', FORMAT_NAMES.join(', '), parseFormat, 'pretty')
    .option('-o, --output-file <file>', 'write the report to this file')
    .option('-q, --quiet', 'report errors only')
    .option('--list-unchecked', 'name the modules that were checked in part or left out, and say why')
    .option('--statistics', 'count the findings of each rule, and those that have a fix')
    .option('--max-warnings <count>', 'fail with more warnings than this', (text) =>
      parseCount('--max-warnings', text, 0),
    )
    .option('--baseline <file>', 'hide the findings that this file records')
    .option('--no-baseline', 'hide none')
    .optionsGroup('Options:')
    .option('--force-exclude', 'pass over named files that a run without paths leaves out')
    .option('--stdin-filename <path>', 'lint standard input as if it were this file')
    .addOption(
      new Option('-w, --watch', 'lint again whenever something changes').conflicts(['stdinFilename', 'fix']),
    )
    .option('--no-cache', 'neither read nor write the cache')
    .option('-j, --jobs <count>', 'how many threads to use', (text) => parseCount('--jobs', text, 1))
    .option('--timing', 'show what each phase and rule cost')
    .version(VERSION, '-V, --version', 'show the version')
    .addHelpText('after', listOfCommands);
}

function listOfCommands(): string {
  const width = Math.max(...COMMANDS.map(({ name }) => name.length));
  return ['\nCommands:', ...COMMANDS.map(({ name, summary }) => `  ${name.padEnd(width)}  ${summary}`)].join(
    '\n',
  );
}
