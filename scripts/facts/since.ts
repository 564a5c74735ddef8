import type { Facts } from './facts.js';

/** An item of the table `since`, whose keys are modules: `28 function foo/1`, or `28 module`. */
export function sinceItem(kind: string, member: string, release: number): string {
  return `${release} ${kind} ${member}`.trimEnd();
}

/** The release that added a module or a member of it, where the documentation says. */
export function sinceOf(facts: Facts, module: string, kind = 'module', member = ''): number | undefined {
  const items = facts.get('since', module);
  const releases = items.map((item) => Number.parseInt(item));
  const since = releases.find((release) => items.includes(sinceItem(kind, member, release)));
  return since ?? (kind === 'module' ? undefined : sinceOf(facts, module));
}
