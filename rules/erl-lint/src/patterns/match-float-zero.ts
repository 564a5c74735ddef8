import { defineRule, type Node } from '@erlint/sdk';
import { replacing } from '../support/fixes.js';

export default defineRule({
  docs: {
    summary: 'Matching on `0.0`, or comparing exactly with it.',
    reason:
      'Since OTP 27, `0.0` and `-0.0` do not match each other. `+0.0` says that only the positive one is meant.',
    fix: 'writes `+0.0`, which matches what `0.0` does.',
    bad: `is_zero(0.0) -> true;\nis_zero(_) -> false.`,
    good: `is_zero(X) -> X == 0.0.`,
  },
  level: 'warn',
  releases: { from: 26 },
  messages: {
    zero: () => ({
      text: '0.0 does not match -0.0',
      help: 'write +0.0 if that is meant, or compare with ==',
    }),
  },
  compiler: { option: 'match_float_zero', descriptors: { zero: 'match_float_zero' } },
  create: (context) => ({
    float(node) {
      if (node.value !== 0) return;
      if (context.role !== 'pattern' && !isComparedExactly(context.ancestors)) return;
      context.report(node, 'zero', undefined, { fix: replacing(node, `+${context.textOf(node)}`, true) });
    },
  }),
});

/** Whether nothing but lists and tuples lies between a node and `=:=` or `=/=`. */
function isComparedExactly(ancestors: readonly Node[]): boolean {
  const outer = ancestors.findLast(({ type }) => type !== 'list' && type !== 'tuple');
  return outer?.type === 'binaryOp' && (outer.operator === '=:=' || outer.operator === '=/=');
}
