import { defineRule, foldConstant } from '@erlint/sdk';
import { segmentType } from '../support/segments.js';

const FLOAT_SIZES = [16n, 32n, 64n];

export default defineRule({
  docs: {
    summary: 'A float segment that is not 16, 32 or 64 bits long.',
    reason: 'No other size exists, so building it crashes and matching it fails.',
    bad: `encode(X) -> <<X:8/float>>.`,
    good: `encode(X) -> <<X:8/float-unit:8>>.`,
  },
  level: 'warn',
  messages: { size: () => 'a float takes 16, 32 or 64 bits' },
  compiler: { descriptors: { size: '{bad_bitsize,"float"}' } },
  create: ({ report }) => ({
    segment(node) {
      if (node.size === undefined || !node.specifiers.some(({ name }) => name === 'float')) return;
      const read = segmentType(node);
      const size = foldConstant(node.size);
      if (read.fault !== undefined || size?.type !== 'integer') return;
      if (!FLOAT_SIZES.includes(size.value * BigInt(read.unit ?? 1))) report(node, 'size');
    },
  }),
});
