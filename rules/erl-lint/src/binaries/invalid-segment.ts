import { defineRule, show, type SegmentSpecifier, type Value } from '@erlint/sdk';
import { segmentType } from '../support/segments.js';

export default defineRule({
  docs: {
    summary:
      'A segment of a binary whose specifiers are unknown, or at odds with each other or with its size.',
    reason:
      'A segment has one type, sign, byte order and unit. A unit multiplies a size, and a Unicode segment has neither.',
    bad: `encode(N) -> <<N:16/big-little>>.`,
    good: `encode(N) -> <<N:16/little>>.`,
  },
  level: 'error',
  messages: {
    unknown: ({ specifier }: { specifier: Value }) => `${show(specifier)} is no specifier for a segment`,
    conflict: ({ trait, later, earlier }: { trait: string; later: Value; earlier: Value }) =>
      `the ${trait} of a segment cannot be both ${show(earlier)} and ${show(later)}`,
    unitWithoutSize: () => 'a unit needs a size to multiply',
    sizedUnicode: () => 'a utf8, utf16 or utf32 segment takes no size and no unit',
    all: () => 'only a binary segment can have the size all',
  },
  compiler: {
    descriptors: {
      unknown: '{undefined_bittype,Specifier}',
      conflict: '{bittype_mismatch,Later,Earlier,"Trait"}',
      unitWithoutSize: 'bittype_unit',
      sizedUnicode: 'utf_bittype_size_or_unit',
      all: 'illegal_bitsize',
    },
  },
  create: (context) => ({
    segment(node) {
      const { size, specifiers } = node;
      const takesAll = size?.type === 'atom' && size.value === 'all' && context.role !== 'pattern';
      if (specifiers.length === 0 && !takesAll) return;
      const read = segmentType(node);
      if (read.fault === 'unknown')
        context.report(node, 'unknown', { specifier: specifierValue(read.specifier) });
      else if (read.fault === 'conflict') context.report(node, 'conflict', read);
      else if (read.fault !== undefined) context.report(node, read.fault);
      else if (takesAll && read.type !== 'binary') context.report(node, 'all');
    },
  }),
});

function specifierValue({ name, value }: SegmentSpecifier): Value {
  if (value === undefined) return name;
  return {
    type: 'tuple',
    elements: [
      { type: 'atom', value: name },
      { type: 'integer', value: BigInt(value) },
    ],
  };
}
