import type { Finding } from '@erlint/runner/reporting';
import { printable } from '../text.js';

/** A line for each rule, the commonest first, with how many of its findings have a fix. */
export function statisticsOf(findings: readonly Finding[]): string[] {
  const byRule = new Map<string, { all: number; safe: number; unsafe: number }>();
  for (const { rule, fix } of findings) {
    const counts = byRule.get(rule) ?? { all: 0, safe: 0, unsafe: 0 };
    byRule.set(rule, counts);
    counts.all++;
    if (fix) counts[fix.safe ? 'safe' : 'unsafe']++;
  }
  const rows = [...byRule]
    .sort(([left, some], [right, others]) => others.all - some.all || (left < right ? -1 : 1))
    .map(([rule, { all, safe, unsafe }]) => row(all, safe, unsafe, printable(rule)));
  return rows.length === 0 ? [] : [row('count', 'fixable', 'unsafe', 'rule'), ...rows];
}

function row(...cells: readonly (string | number)[]): string {
  return cells.map((cell, index) => (index < cells.length - 1 ? String(cell).padStart(7) : cell)).join('  ');
}
