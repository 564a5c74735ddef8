// The tree holds what macros expand to. A pattern that names a macro finds its uses there by their place.
import { forEachChild, tokenize, type MacroUse, type Node, type Span } from '@erlint/syntax';
import { oncePerModule, type ModuleContext } from '../module-context.js';
import { forEachToken } from './brackets.js';

const expansionsByName = oncePerModule(() => new Map<string, ReadonlyMap<Node, MacroUse>>());

/** An argument that the macro's body leaves out is not in the tree, and so not among these. */
export function argumentsIn(expansion: Node, use: MacroUse): Node[] {
  return argumentSpans(use).flatMap((span) => {
    let found: Node | undefined;
    (function visit(node: Node): void {
      if (isWithin(node, span)) found ??= node;
      else forEachChild(node, visit);
    })(expansion);
    return found ?? [];
  });
}

function argumentSpans({ source, start, end }: MacroUse): Span[] {
  const bounds: number[] = [];
  forEachToken(tokenize(source.text.slice(start, end)), (token, { length: depth }) => {
    const divides = depth === 0 ? ['(', ')'].includes(token.text) : depth === 1 && token.text === ',';
    if (divides) bounds.push(start + token.start);
  });
  return bounds.slice(1).map((to, index) => ({ source, start: (bounds[index] ?? to) + 1, end: to }));
}

export function expansionsOf(name: string, context: ModuleContext): ReadonlyMap<Node, MacroUse> {
  const byName = expansionsByName(context);
  const expansions = byName.get(name) ?? findExpansions(name, context);
  byName.set(name, expansions);
  return expansions;
}

/** The outermost nodes that lie within each use. */
function findExpansions(name: string, { model, written }: ModuleContext): Map<Node, MacroUse> {
  const expansions = new Map<Node, MacroUse>();
  function visit(node: Node, uses: readonly MacroUse[]): void {
    const here = uses.filter((use) => use.start < node.end && use.end > node.start);
    const own = here.find((use) => isWithin(node, use));
    if (own) expansions.set(node, own);
    const inner = here.filter((use) => use !== own);
    if (inner.length > 0) forEachChild(node, (child) => visit(child, inner));
  }
  const uses = written.macroUses.filter((use) => use.name === name);
  for (const form of model.forms) visit(form, uses);
  return expansions;
}

function isWithin(inner: Span, outer: Span): boolean {
  return inner.start >= outer.start && inner.end <= outer.end && inner.source.text === outer.source.text;
}
