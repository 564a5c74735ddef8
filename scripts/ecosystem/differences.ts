import { formatPlace, isError, type Finding } from '@erlint/runner/reporting';
import { findingsOf, type Outcome } from './checkouts.js';

export interface Difference {
  readonly sign: '+' | '-';
  readonly finding: Finding;
}

export function describe(finding: Finding): string {
  const severity = isError(finding) ? 'error' : 'warning';
  return `${formatPlace(finding)}: ${severity}: ${finding.message} [${finding.rule}]`;
}

/** A finding whose message or severity changed counts as one removed and one added. */
export function differences(before: Outcome | undefined, after: Outcome): Difference[] {
  const [old, now] = [before ? findingsOf(before) : [], findingsOf(after)];
  return [
    ...beyond(old, now).map((finding) => ({ sign: '-', finding }) as const),
    ...beyond(now, old).map((finding) => ({ sign: '+', finding }) as const),
  ];
}

function beyond(findings: readonly Finding[], others: readonly Finding[]): Finding[] {
  const known = new Set(others.map(describe));
  return findings.filter((finding) => !known.has(describe(finding)));
}

/** The most changed rule first. */
export function byRule(all: readonly Difference[]): [rule: string, differences: Difference[]][] {
  const groups = new Map<string, Difference[]>();
  for (const difference of all) {
    const { rule } = difference.finding;
    if (groups.get(rule)?.push(difference) === undefined) groups.set(rule, [difference]);
  }
  return [...groups].sort(([, left], [, right]) => right.length - left.length);
}

export function tally(all: readonly Difference[]): string {
  const added = all.filter(({ sign }) => sign === '+').length;
  return `+${added} -${all.length - added}`;
}
