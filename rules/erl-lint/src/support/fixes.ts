import { isSlipFor, isUsedOutOfSight, removeEntry, removeText, show } from '@erlint/sdk';
import type { ModuleContext, Node, ProposedFix, Span } from '@erlint/sdk';

const WORD = /'(?:\\.|[^'\\])*'|[\p{L}\p{N}_@]+/gu;

/** Where a node's own text has the name. A macro that supplies it has it elsewhere. */
export function nameIn(node: Node, name: string): Span | undefined {
  const { source, end } = node;
  // Past the word `spec`, which could be the name too.
  const from = node.type === 'spec' ? node.at + node.type.length : node.at;
  if (node.macro) return undefined;
  for (const { 0: word, index } of source.text.slice(from, end).matchAll(WORD)) {
    const start = from + index;
    if (word === name || word === `'${name}'`) return { source, start, end: start + word.length };
  }
  return undefined;
}

export function replacing(target: Span | undefined, text: string, safe: boolean): ProposedFix | undefined {
  return target && { title: `Change to ${text}`, safe, edits: [{ target, text }] };
}

/** Mends a misspelt name, if it is near to one of the known names and no other. */
export function respelling(
  node: Node,
  name: string,
  known: Iterable<string>,
  context: ModuleContext,
): ProposedFix | undefined {
  const [meant, another] = new Set([...known].filter((candidate) => isSlipFor(name, candidate)));
  if (meant === undefined || another !== undefined || isUsedOutOfSight(name, context)) return undefined;
  return replacing(nameIn(node, name), node.type === 'var' ? meant : show(meant), false);
}

/** Takes an entry out of an attribute's list, and the attribute with its last entry. */
export function removing(
  entry: Span,
  entries: readonly Span[],
  attribute: Span,
  { model, textOf }: ModuleContext,
): ProposedFix {
  // Where `-module` is missing, that error would only move on to the next form.
  const goesWhole =
    entries.length === 1 && model.moduleAttribute !== undefined && !textOf(attribute).includes('%');
  const edits = goesWhole ? removeText(attribute) : removeEntry(entry, entries);
  return { title: `Remove ${textOf(entry)}`, safe: true, edits };
}

export function areInOneFile(one: Span, other: Span): boolean {
  // After a `-file` attribute the same text goes by another name.
  return one.source.text === other.source.text;
}

/** Puts an attribute on the line after `-module`. Whether that is what was meant needs a look. */
export function adding(attribute: string, { model }: ModuleContext): ProposedFix | undefined {
  if (!model.moduleAttribute) return undefined;
  const { source, end } = model.moduleAttribute;
  const start = end + (/^[ \t]*(?:%.*)?/.exec(source.text.slice(end))?.[0].length ?? 0);
  const edit = { target: { source, start, end: start }, text: `\n${attribute}` };
  return { title: `Add ${attribute}`, safe: false, edits: [edit] };
}
