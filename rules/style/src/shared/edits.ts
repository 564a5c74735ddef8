import type { ProposedFix, Span, WrittenContext, WrittenNode } from '@erlint/sdk';

export type Edit = ProposedFix['edits'][number];

export type AnyContext = Pick<WrittenContext, 'written' | 'source' | 'textOf' | 'ancestors' | 'resolveCall'>;

const WORD_CHARACTER = /[\w@\xc0-\xff]/;

export function spanAt({ source }: Pick<Span, 'source'>, start: number, length: number = 0): Span {
  return { source, start, end: start + length };
}

/** Adds a space where the new text would run into a word beside it, as in `of'a'`. */
export function replace(target: Span, text: string): Edit {
  const gap = (neighbour: number, edge: string | undefined): string =>
    WORD_CHARACTER.test(target.source.text[neighbour] ?? '') && /[\w"]/.test(edge ?? '') ? ' ' : '';
  return { target, text: gap(target.start - 1, text[0]) + text + gap(target.end, text.at(-1)) };
}

export function replacing(target: Span, text: string, safety: 'safe' | 'unsafe'): ProposedFix {
  return { title: `Change to ${text}`, safe: safety === 'safe', edits: [replace(target, text)] };
}

export function withParentheses(node: WrittenNode, { written }: AnyContext): Span {
  return written.parenthesesAround(node) ?? node;
}

/** Puts other text in the place of an expression. Nothing if that would lose a comment. */
export function simplifying(node: Span, text: string, { textOf }: AnyContext): ProposedFix | undefined {
  const percentSigns = (code: string): number => code.split('%').length;
  if (percentSigns(textOf(node)) > percentSigns(text)) return undefined;
  return { title: 'Simplify it', safe: false, edits: [replace(node, text)] };
}

/** Whether the node being visited is one of the expressions after a clause's arrow. */
export function standsInBody(node: WrittenNode, { ancestors, written }: AnyContext): boolean {
  const parent = ancestors.at(-1);
  return (
    parent?.type === 'clause' && parent.body.some((each) => each === node) && !written.parenthesesAround(node)
  );
}

/** Whether a macro or a parse transform may take the node being visited as data. */
export function mayBeQuoted({ ancestors, resolveCall }: AnyContext): boolean {
  return ancestors.some(
    (outer) =>
      outer.type === 'define' ||
      outer.type === 'macroUse' ||
      (outer.type === 'call' && ['fun2ms', 'q'].includes(resolveCall(outer)?.name ?? '')),
  );
}
