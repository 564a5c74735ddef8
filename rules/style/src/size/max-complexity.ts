import { defineRule, formatName } from '@erlint/sdk';
import { limit, optionsOf } from '../shared/schemas.js';
import { extraBranches, forEachOwnNode, LIKE_ELVIS } from './measure.js';

export default defineRule({
  docs: {
    summary: 'There are too many paths through a function.',
    reason:
      'Each further clause, `andalso` and `orelse` is one more path to test. Funs in the function do not count.',
    bad: `%%% options: { "max": 2 }
sign(N) -> if N < 0 -> -1; N > 0 -> 1; true -> 0 end.`,
    good: `%%% options: { "max": 2 }
sign(N) -> max(-1, min(1, N)).`,
  },
  reads: 'written',
  options: optionsOf({ max: limit('The most paths allowed.', 30), likeElvis: LIKE_ELVIS }),
  messages: {
    tooComplex: ({ name, paths, max }: { name: string; paths: number; max: number }) =>
      `${name} has a complexity of ${paths}, and the limit is ${max}`,
  },
  create: ({ options: { max, likeElvis }, report }) => ({
    function(definition) {
      let paths = definition.clauses.length;
      forEachOwnNode(definition, likeElvis, (node) => {
        const shortCircuits =
          node.type === 'binaryOp' && (node.operator === 'andalso' || node.operator === 'orelse');
        paths += shortCircuits ? 1 : extraBranches(node, likeElvis);
      });
      if (paths > max) report(definition, 'tooComplex', { name: formatName(definition), paths, max });
    },
  }),
});
