import { printable } from '../text.js';
import type { RuleInForce, Settings } from './settings.js';

type Row = readonly string[];

export function settingsText(settings: Settings): string {
  const { file, ignored, configuration, otp, plugins, compilerOptions, rules, comments } = settings;
  const { compilerOptionOrigins: origins, unknownOptions: unknown } = settings;
  const facts = [
    ['File', ignored ? `${file} (ignored by the configuration)` : file],
    ['Configuration', configuration ?? 'none'],
    ['Release', `OTP ${otp.release} (${otp.origin})`],
    ...listed(
      'Plugins',
      plugins.map((plugin) => `${plugin.name} (${plugin.file ?? 'in the configuration'})`),
    ),
    ...listed('Compiler options', [
      ...compilerOptions.map((option, index) => `${option} (${origins[index] ?? ''})`),
      ...(unknown ? [`perhaps more: ${unknown.cause}; ${unknown.remedy}`] : []),
    ]),
    ...listed(
      'Comments',
      comments.map(({ line, text }) => `line ${line}: ${text}`),
    ),
  ];
  // What someone has set is what the reader looks for.
  const entries = Object.entries(rules);
  const isSet = ([, { origin }]: [string, RuleInForce]): boolean =>
    origin !== 'default' && !origin.startsWith('not in');
  const rows = [...entries.filter(isSet), ...entries.filter((entry) => !isSet(entry))].map(ruleRow);
  return `${table(facts)}\n${table([['Rule', 'Level', 'From'], ...rows])}`;
}

function listed(title: string, items: readonly string[]): Row[] {
  return items.map((item, index) => [index === 0 ? title : '', item]);
}

function ruleRow([name, { level, origin, options, optionsOrigin }]: [string, RuleInForce]): Row {
  if (options === undefined) return [name, level, origin];
  const from = optionsOrigin === origin ? '' : ` (${optionsOrigin ?? ''})`;
  return [name, level, `${origin}, with ${JSON.stringify(options)}${from}`];
}

function table(rows: readonly Row[]): string {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths = rows[0]?.map((_, column) => widthOf(column)) ?? [];
  const line = (row: Row): string =>
    row.map((cell, column) => printable(cell).padEnd(widths[column] ?? 0)).join('  ');
  return rows.map((row) => `${line(row).trimEnd()}\n`).join('');
}
