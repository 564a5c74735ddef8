import { defineRule, type BinaryOperation, type Node, type ProposedFix } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'The operators `and` and `or`.',
    reason: 'They evaluate both sides, and bind tighter than comparisons: `X > 3 or Y` means `X > (3 or Y)`.',
    fix: 'unsafe. Writes `andalso` or `orelse`, which may skip the right side.',
    bad: `within(X) -> (X > 0) and (X < 10).`,
    good: `within(X) -> X > 0 andalso X < 10.`,
  },
  releases: { from: 29 },
  messages: {
    obsolete: ({ old, modern }: { old: string; modern: string }) => ({
      text: `${old} is obsolete`,
      help: `use ${modern}`,
    }),
  },
  compiler: { option: 'obsolete_bool_op', descriptors: { obsolete: '{obsolete_bool_op,"Old","Modern"}' } },
  create: (context) => ({
    binaryOp(node) {
      const { operator } = node;
      if ((operator !== 'and' && operator !== 'or') || context.role === 'pattern') return;
      const modern = operator === 'and' ? 'andalso' : 'orelse';
      context.report(
        node,
        'obsolete',
        { old: `'${operator}'`, modern: `'${modern}'` },
        { fix: shortCircuiting(node, modern, context.ancestors.at(-1)) },
      );
    },
  }),
});

/** The new operator binds more loosely, so within another operation it needs parentheses. */
function shortCircuiting(
  node: BinaryOperation,
  modern: string,
  parent: Node | undefined,
): ProposedFix | undefined {
  if (node.macro) return undefined;
  const { source, start, end, at, operator } = node;
  const edits = [{ target: { source, start: at, end: at + operator.length }, text: modern }];
  const isEnclosed = source.text[start - 1] === '(' && source.text[end] === ')';
  if (parent?.type === 'binaryOp' && !isEnclosed && ![modern, 'orelse'].includes(parent.operator)) {
    edits.push(
      { target: { source, start, end: start }, text: '(' },
      { target: { source, start: end, end }, text: ')' },
    );
  }
  return { title: `Change to ${modern}`, safe: false, edits };
}
