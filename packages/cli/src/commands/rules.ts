import { ruleReference, type RuleSetting } from '@erlint/config';
import { ErlintError, levelsFor, type Level } from '@erlint/core';
import { loadRelease } from '@erlint/otp';
import { describeSystemError, Session } from '@erlint/runner';
import { Option } from 'commander';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createCommand } from '../command-line.js';
import { ExitStatus } from '../exit-status.js';
import { parseRelease } from '../flag-values.js';
import { print, printError } from '../output.js';
import { addConfigOptions, sessionOptions } from '../session-options.js';
import { printable, printableJson, printableLines } from '../text.js';

interface Flags {
  readonly pack?: string;
  readonly format: 'pretty' | 'json' | 'markdown';
  readonly update?: string;
  readonly check?: boolean;
}

interface Row {
  readonly name: string;
  readonly level: Level;
  readonly fixable: boolean;
  readonly summary: string;
}

const START = '<!-- rules:start -->';
const END = '<!-- rules:end -->';

export async function run(args: readonly string[]): Promise<ExitStatus> {
  const command = addConfigOptions(createCommand('rules'))
    .option('--otp <release>', 'show the levels for this OTP release', parseRelease)
    .option('--pack <module>', "only this pack's rules: a path or a package")
    .addOption(
      new Option('-f, --format <name>', 'markdown gives a page for each rule')
        .choices(['pretty', 'json', 'markdown'])
        .default('pretty'),
    )
    .option('--update <file>', `write the pages into this file, between ${START} and ${END}`)
    .option('--check', 'with --update, only fail if the file is out of date')
    .parse(args, { from: 'user' });
  const { pack, format, update, check = false } = command.opts<Flags>();
  if (check && update === undefined) throw new ErlintError('--check needs --update');

  const config = pack === undefined ? undefined : { plugins: [existsSync(pack) ? resolve(pack) : pack] };
  const session = new Session({ ...sessionOptions(command), config });
  // The levels are those that a module in this folder would have.
  const module = resolve('module.erl');
  const configuration = await session.configurationFor(module);
  const ofPack = configuration.plugins.flatMap(({ pack: { name, rules } }) =>
    Object.keys(rules).map((rule) => `${name}/${rule}`),
  );
  const settings = configuration
    .rulesFor(module)
    .filter(({ name }) => pack === undefined || ofPack.includes(name))
    .sort((left, right) => (left.name < right.name ? -1 : 1));

  if (update !== undefined) return updatePages(update, pagesOf(settings), check);
  const rows = rowsOf(settings, session.workspace.releaseFor(module, configuration.otp).number);
  if (format === 'markdown') print(printableLines(pagesOf(settings)));
  else print(format === 'json' ? `${printableJson(rows)}\n` : tableOf(rows));
  return ExitStatus.ok;
}

function pagesOf(settings: readonly RuleSetting[]): string {
  return ruleReference(new Map(settings.map(({ name, rule }) => [name, rule])), 3);
}

function rowsOf(settings: readonly RuleSetting[], release: number): Row[] {
  const levelOf = levelsFor(loadRelease(release), [], []);
  return settings.map((setting) => {
    const { summary, fix } = setting.rule.docs;
    return { name: setting.name, level: levelOf(setting).level, fixable: fix !== undefined, summary };
  });
}

function tableOf(rows: readonly Row[]): string {
  const width = Math.max(...rows.map(({ name }) => name.length));
  return rows
    .map(({ name, level, fixable, summary }) => {
      const cells = [name.padEnd(width), level.padEnd('error'.length), fixable ? 'fix' : '   ', summary];
      return `${printable(cells.join('  '))}\n`;
    })
    .join('');
}

function updatePages(path: string, pages: string, onlyCheck: boolean): ExitStatus {
  const before = onFile(path, () => readFileSync(path, 'utf8'));
  const [start, end] = [before.indexOf(START), before.lastIndexOf(END)];
  if (start < 0 || end < start) throw new ErlintError(`${path}: expected the lines ${START} and ${END}`);
  const section = `${START}\n\n${pages}\n`.replaceAll('\n', before.includes('\r\n') ? '\r\n' : '\n');
  const after = before.slice(0, start) + section + before.slice(end);
  // A formatter may have padded the tables since.
  if (withoutPadding(after) === withoutPadding(before)) return ExitStatus.ok;
  if (onlyCheck) {
    printError(`${path}: the rule pages are out of date`);
    return ExitStatus.findings;
  }
  onFile(path, () => writeFileSync(path, after));
  return ExitStatus.ok;
}

function withoutPadding(markdown: string): string {
  return markdown.replaceAll(/^\|.*/gm, (row) => row.replaceAll(/([ -])\1+/g, '$1'));
}

function onFile<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new ErlintError(`${path}: ${describeSystemError(error)}`);
  }
}
