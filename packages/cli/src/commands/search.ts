import { ConfigLoader, plainVariableHint, type Configuration } from '@erlint/config';
import { ErlintError, isFrontEndError } from '@erlint/core';
import { BUILT_IN_PACKS, formatPlace, Session, withDisplayPaths } from '@erlint/runner';
import type { FileReport, Finding, SourceLines } from '@erlint/runner';
import { PatternError, patternRule } from '@erlint/sdk';
import { createCommand } from '../command-line.js';
import { ExitStatus } from '../exit-status.js';
import { parseFormat } from '../flag-values.js';
import { findingsOf } from '../formats/formatter.js';
import type { FormatName } from '../formats/index.js';
import { print, printAside, printError } from '../output.js';
import { scheduling } from '../scheduling.js';
import { deliver } from '../report.js';
import { addSessionOptions, sessionOptions } from '../session-options.js';
import { plural, printable } from '../text.js';

interface Flags {
  readonly replace?: string;
  readonly format?: FormatName;
}

const RULE = 'pattern/search';

export async function run(args: readonly string[]): Promise<ExitStatus> {
  const command = addSessionOptions(createCommand('search'))
    .argument('<pattern>', 'Erlang with holes: _@X for one node, _@@Xs for several')
    .argument('[path...]', 'files and folders; without any, the project in the current folder')
    .option('--replace <template>', 'also show what each match would become')
    .option('-f, --format <name>', 'give the matches as a report of this format', parseFormat)
    .parse(args, { from: 'user' });
  const { replace, format } = command.opts<Flags>();
  const [match = '', ...paths] = command.args;
  const entry = checked({
    match,
    message: 'matches the pattern',
    ...(replace !== undefined && { fix: replace }),
  });

  // The project's configuration says which files count and what they are for, but none of its rules run.
  const options = sessionOptions(command);
  const configuration = await new ConfigLoader(options, BUILT_IN_PACKS).forFolder(options.cwd);
  const config = { patterns: { search: entry } };
  const otp = options.otp ?? configuration.otp;
  const session = new Session({
    ...options,
    paths,
    otp,
    config,
    extends: [],
    rules: {},
    baseline: false,
    ...scheduling(),
  });
  const result = await session.lint();

  const files = withDisplayPaths(matchesIn(result.files, configuration), options.cwd);
  const hint = findingsOf({ files }).length === 0 ? plainVariableHint(match) : undefined;
  if (hint !== undefined) printError(hint);
  const failures = [...result.refusals, ...result.failures];
  const sources = session.sourceLines();
  if (format)
    return deliver({ files, failures, sources, cwd: options.cwd, summaryOf: () => match }, { format });

  const matches = findingsOf({ files });
  print(matches.map((finding) => describe(finding, sources, replace !== undefined)).join(''));
  printAside(`${matches.length} found in ${plural(files.length, 'file')}.\n`);
  failures.forEach(printError);
  return failures.length > 0 ? ExitStatus.failure : ExitStatus.ok;
}

/** Blames a mistake on the command line, where the loader would name a key of the configuration. */
function checked<Entry extends { match: string; message: string }>(entry: Entry): Entry {
  try {
    patternRule(entry);
    return entry;
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    throw new ErlintError(`${error.key === 'fix' ? '--replace' : 'the pattern'}: ${error.message}`);
  }
}

function matchesIn(files: readonly FileReport[], configuration: Configuration): FileReport[] {
  const searched = files.filter(({ path }) => !configuration.ignores(path));
  const unread = searched.filter(({ diagnostics }) => diagnostics.some(isFrontEndError)).length;
  if (unread > 0) printError(`parts of ${plural(unread, 'file')} do not parse, and were not searched`);
  return searched.map(({ path, diagnostics }) => ({
    path,
    diagnostics: diagnostics.filter(({ rule }) => rule === RULE),
  }));
}

/** As grep would: the place, and the line that the match starts on. */
function describe(finding: Finding, sources: SourceLines, withReplacement: boolean): string {
  const code = sources.line(finding.file, finding.line ?? 0)?.trim() ?? '';
  const lines = [`${formatPlace(finding)}: ${code}`];
  if (withReplacement) {
    const replacement = finding.fix?.edits[0]?.text.trim().replaceAll(/\s*\n\s*/g, ' ');
    lines.push(
      replacement === undefined ? '  stays, for a macro, a header or a comment' : `  => ${replacement}`,
    );
  }
  return lines.map((line) => `${printable(line)}\n`).join('');
}
