import type { Node, Source, Span } from '@erlint/sdk';

const DIRECTIVE = /^[ \t]*-[ \t]*(ifdef|ifndef|if|else|endif)\b(?:\((\w+)\)\.(?:\s|%.*)*(-define\(\2\b)?)?/gm;

const branchesBySource = new WeakMap<Source, readonly (readonly [start: number, end: number])[]>();

/** Whether the code, or the macro that it comes from, is there only for want of a macro: under `-ifndef` or `-else`. */
export function isInDefaultBranch(node: Node): boolean {
  const definition = node.macro?.definition;
  return liesInOne(node) || (definition !== undefined && liesInOne(definition));
}

function liesInOne({ source, start }: Span): boolean {
  const branches = branchesBySource.get(source) ?? defaultBranchesIn(source.text);
  branchesBySource.set(source, branches);
  return branches.some(([from, to]) => from <= start && start < to);
}

function defaultBranchesIn(text: string): [start: number, end: number][] {
  const branches: [number, number][] = [];
  /** Where each open branch starts, if it is such a branch. */
  const open: (number | undefined)[] = [];
  for (const { 1: directive, 3: definesIt, index } of text.includes('-endif')
    ? text.matchAll(DIRECTIVE)
    : []) {
    const from = directive === 'else' || directive === 'endif' ? open.pop() : undefined;
    if (from !== undefined) branches.push([from, index]);
    // An `-ifndef` that goes on to define its macro guards a header against being read twice.
    const isDefault = directive === 'else' || (directive === 'ifndef' && definesIt === undefined);
    if (directive !== 'endif') open.push(isDefault ? index : undefined);
  }
  return branches;
}
