import { defineRule } from '@erlint/sdk';
import { mayBeQuoted, replacing, spanAt } from '../shared/edits.js';

export default defineRule({
  docs: {
    summary: 'The operators `==` and `/=`.',
    reason: 'They take `1` and `1.0` for equal, which a match does not.',
    fix: 'writes `=:=` or `=/=`. It is safe only beside an atom, which equals no number.',
    bad: `is_root(Id) -> Id == 0.`,
    good: `is_root(Id) -> Id =:= 0.`,
  },
  reads: 'written',
  messages: {
    loose: ({ operator, exact }: { operator: string; exact: string }) => ({
      text: `'${operator}' does not tell integers from floats`,
      help: `use '${exact}'`,
    }),
  },
  create: (context) => ({
    binaryOp(node) {
      const { operator, left, right } = node;
      if (operator !== '==' && operator !== '/=') return;
      const exact = operator === '==' ? '=:=' : '=/=';
      const isSame = (left.type === 'atom' || right.type === 'atom') && !mayBeQuoted(context);
      context.report(
        node,
        'loose',
        { operator, exact },
        { fix: replacing(spanAt(node, node.at, 2), exact, isSame ? 'safe' : 'unsafe') },
      );
    },
  }),
});
