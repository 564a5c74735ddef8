import type { Node, Span, WrittenNode } from '@erlint/syntax';

/** Nodes that run over many lines, so that their first word points better than all of them. */
// prettier-ignore
const NAMED_BY_FIRST_WORD = new Set<WrittenNode['type']>([
  'function', 'moduleAttribute', 'exportAttribute', 'importAttribute', 'importRecordAttribute', 'recordDefinition',
  'typeDefinition', 'spec', 'callback', 'fileAttribute', 'attribute', 'define', 'unexpandedAttribute',
  'block', 'if', 'case', 'receive', 'try', 'catch', 'maybe', 'else', 'fun',
]);

const WORD = /'(?:\\.|[^'\\])*'|[\p{L}\p{N}_@]+/uy;

/** What a finding on the target points at. For a node, it starts where the compiler reports that node. */
export function reportedSpan(target: Node | Span): Span {
  if (!('at' in target)) return target;
  const { source, at } = target;
  WORD.lastIndex = at;
  const wordEnd = NAMED_BY_FIRST_WORD.has(target.type) && WORD.test(source.text) ? WORD.lastIndex : undefined;
  return { source, start: at, end: wordEnd ?? Math.max(at, target.end) };
}
