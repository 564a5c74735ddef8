// A pattern is read as an expression or a case clause. These functions show other parts of a module in that shape.
import { ParseError, parseExpressions } from '@erlint/syntax';
import type { AtomLiteral, WrittenNode, WrittenNodeOf } from '@erlint/syntax';

type Clause = WrittenNodeOf<'clause'>;

// prettier-ignore
export const ATTRIBUTE_TYPES = [
  'attribute', 'exportAttribute', 'importAttribute', 'importRecordAttribute', 'moduleAttribute', 'recordDefinition',
] as const;

/** `-behaviour(gen_server)` reads as a negated call. */
export function mayBeAttribute(pattern: WrittenNode): boolean {
  return pattern.type === 'unaryOp' && pattern.operator === '-' && pattern.operand.type === 'call';
}

/** What a pattern is compared with: for nearly all nodes, the node itself. */
export function viewOf(node: WrittenNode, ancestors: () => readonly WrittenNode[]): WrittenNode | undefined {
  if (ATTRIBUTE_TYPES.some((type) => type === node.type)) return attributeAsExpression(node);
  if (node.type !== 'clause') return node;
  const parent = ancestors().at(-1);
  return parent?.type === 'function' ? withHeadAsCall(node, parent.name) : node;
}

/** The tree keeps an attribute's value as a term, and a hole stands for a node. */
function attributeAsExpression({ source, start, end, macro }: WrittenNode): WrittenNode | undefined {
  function relocated(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(relocated);
    const entries = Object.entries(value).map(([key, inner]: [string, unknown]) => {
      if (key === 'source') return [key, source];
      const isOffset = typeof inner === 'number' && ['start', 'end', 'at', 'closeAt'].includes(key);
      return [key, isOffset ? start + inner : relocated(inner)];
    });
    return Object.fromEntries(entries);
  }
  try {
    // Only the source and the offsets differ from the node that was parsed.
    return macro ? undefined : (relocated(parseExpressions(source.text.slice(start, end))[0]) as WrittenNode);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return undefined;
  }
}

function withHeadAsCall(clause: Clause, name: string): Clause {
  const { source, start, at, macro, patterns, guards, body } = clause;
  const nameEnd = start + (/^(?:'(?:\\.|[^'\\])*'|[^\s(%]*)/.exec(source.text.slice(start))?.[0].length ?? 0);
  const callee: AtomLiteral = { type: 'atom', value: name, source, start, end: nameEnd, at, macro };
  const end = source.text.lastIndexOf(')', (guards[0]?.[0] ?? body[0])?.start) + 1;
  const head: WrittenNodeOf<'call'> = { type: 'call', callee, args: patterns, source, start, end, at, macro };
  return { ...clause, patterns: [head] };
}
