import { defineRule, isTypedStringSegment, type Segment } from '@erlint/sdk';
import { segmentType } from '../support/segments.js';

const BINARY_TYPES = new Set(['binary', 'bytes', 'bits', 'bitstring']);

export default defineRule({
  docs: {
    summary: 'A binary pattern with a segment whose length cannot be known, or with a sized string.',
    reason:
      'A binary segment without a size takes all that is left, so it must come last, and never in a generator.',
    bad: `split(<<Name/binary, 0>>) -> Name.`,
    good: `split(<<Size, Name:Size/binary, 0>>) -> Name.`,
  },
  level: 'error',
  messages: {
    notLast: () => 'a binary segment without a size must come last',
    inGenerator: () => 'in a generator, a binary segment needs a size',
    typedString: () => 'a string in a binary pattern takes no size, and no type but a Unicode one',
  },
  compiler: {
    descriptors: {
      notLast: 'unsized_binary_not_at_end',
      inGenerator: 'unsized_binary_in_bin_gen_pattern',
      typedString: 'typed_literal_string',
    },
  },
  create: (context) => ({
    binary({ segments }) {
      if (context.role !== 'pattern') return;
      let previous: Segment | undefined;
      for (const segment of segments) {
        if (isTypedStringSegment(segment)) {
          context.report(segment, 'typedString');
          continue;
        }
        if (previous !== undefined && takesTheRest(previous)) context.report(previous, 'notLast');
        previous = segment;
      }
    },
    generator({ kind, pattern }) {
      // The compiler does not look at a generator that is zipped.
      if (kind !== 'binary' || pattern.type !== 'binary' || context.ancestors.at(-1)?.type === 'zip') return;
      const last = pattern.segments.at(-1);
      if (last === undefined || last.size !== undefined) return;
      if (last.specifiers.some(({ name }) => BINARY_TYPES.has(name))) context.report(last, 'inGenerator');
    },
  }),
});

function takesTheRest(segment: Segment): boolean {
  if (segment.size !== undefined || segment.specifiers.length === 0) return false;
  const read = segmentType(segment);
  return read.fault === undefined && read.type === 'binary';
}
