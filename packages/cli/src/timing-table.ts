import type { Timings } from '@erlint/runner/reporting';
import { printable } from './text.js';

/** The phases, then the rules with the slowest first. */
export function timingTable(timings: Timings): string {
  const rows = [...timings];
  const phases = rows.flatMap(([name, time]): Row[] =>
    name.startsWith('(') ? [[name.slice(1, -1), time]] : [],
  );
  const rules = rows.filter(([name]) => !name.startsWith('(')).sort((a, b) => b[1] - a[1]);
  const total = sum(rows);
  const width = Math.max(...rows.map(([name]) => name.length), 'Phase'.length);

  const line = (name: string, time: string, share: string): string =>
    `${printable(name).padEnd(width)} ${time.padStart(10)} ${share.padStart(7)}\n`;
  const section = (title: string, part: readonly Row[]): string =>
    line(title, 'ms', 'share') +
    part
      .map(([name, time]) => line(name, time.toFixed(1), `${((100 * time) / (total || 1)).toFixed(1)}%`))
      .join('');
  return `\n${section('Phase', [...phases, ['rules', sum(rules)]])}\n${section('Rule', rules)}`;
}

type Row = readonly [name: string, milliseconds: number];

function sum(rows: readonly Row[]): number {
  return rows.reduce((total, [, time]) => total + time, 0);
}
