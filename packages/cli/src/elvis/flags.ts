import { VERSION } from '@erlint/core';
import { Option } from 'commander';
import { createCommand } from '../command-line.js';
import { parseCount, parseFormat, parseRelease } from '../flag-values.js';
import { FORMAT_NAMES, type FormatName } from '../formats/index.js';
import { addFixOptions, checkFixFlags } from '../lint/fix-flags.js';
import type { LintFlags } from '../lint/flags.js';

export interface ElvisFlags extends Omit<LintFlags, 'format'> {
  readonly files: readonly string[];
  readonly config?: string;
  readonly format?: FormatName;
  readonly outputFormat?: FormatName;
  readonly baseline?: string | false;
  readonly writeBaseline?: boolean;
  readonly cache: boolean;
  readonly otp?: number;
  readonly jobs?: number;
  readonly parallel?: number;
  readonly warningsAsErrors?: 'true' | 'false';
  readonly timing?: boolean;
}

/** Elvis's own flags are taken too, so that a script needs only the command changed. */
export function parseElvisFlags(args: readonly string[]): ElvisFlags {
  const hidden = (flags: string): Option => new Option(flags).hideHelp();
  const command = createCommand('elvis')
    .argument('[file...]', 'check only these of the files that the configuration names')
    .option('-c, --config <file>', 'read this in place of elvis.config or rebar.config')
    .option('--otp <release>', 'the OTP release that the code is for', parseRelease);
  addFixOptions(command)
    .option('-f, --format <name>', [...FORMAT_NAMES, 'parsable'].join(', '), parseElvisFormat)
    .option('-o, --output-file <file>', 'write the report to this file')
    .option('-q, --quiet', 'report nothing, and only set the exit status')
    .option('--statistics', 'count the findings of each rule, and those that have a fix')
    .option('--baseline <file>', 'hide the findings that this file records')
    .option('--no-baseline', 'hide none')
    .addOption(
      new Option('--write-baseline', "record today's findings in the baseline").conflicts(['fix', 'diff']),
    )
    .option('--no-cache', 'neither read nor write the cache')
    .option('-j, --jobs <count>', 'how many threads to use', (text) => parseCount('--jobs', text, 1))
    .option('--timing', 'show what each phase and rule cost')
    .addOption(hidden('--output-format <name>').argParser(parseElvisFormat))
    .addOption(
      hidden('-P, --parallel <count>').argParser((text) =>
        text === 'auto' ? 0 : parseCount('--parallel', text, 1),
      ),
    )
    .addOption(hidden('-p, --code-path <folder>'))
    .addOption(hidden('-k, --keep-rocking'))
    .addOption(hidden('-V, --verbose'))
    .addOption(hidden('-e, --warnings-as-errors <boolean>').choices(['true', 'false']))
    .version(VERSION, '-v, --version', 'show the version')
    .parse(args, { from: 'user' });
  const flags = command.opts<Omit<ElvisFlags, 'files'>>();
  checkFixFlags(flags);
  return { ...flags, files: command.args[0] === 'rock' ? command.args.slice(1) : command.args };
}

function parseElvisFormat(name: string): FormatName {
  if (name === 'parsable') return name;
  return name === 'plain' || name === 'colors' ? 'pretty' : parseFormat(name);
}
