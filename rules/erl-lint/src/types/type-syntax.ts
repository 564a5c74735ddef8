import { defineRule, foldConstant, type Type } from '@erlint/sdk';

const MESSAGES: Partial<Record<string, string>> = {
  range: 'a range runs from one integer to a greater one',
  binary: 'the sizes in a binary type must be integers, and not negative',
  integer: 'arithmetic in a type must give an integer',
};

export default defineRule({
  docs: {
    summary: 'A range, a size or arithmetic in a type that does not work out to the integers it needs.',
    reason: 'Such a type has no values.',
    bad: `-type day() :: 31..1.`,
    good: `-type day() :: 1..31.`,
  },
  level: 'error',
  messages: { invalid: ({ kind }: { kind: string }) => MESSAGES[kind] ?? `this is no valid ${kind} type` },
  compiler: { descriptors: { invalid: '{type_syntax,Kind}' } },
  create: ({ report }) => ({
    rangeType(node) {
      const [from, to] = [integerOf(node.from), integerOf(node.to)];
      if (from === undefined || to === undefined || from >= to) report(node, 'invalid', { kind: 'range' });
    },
    binaryType(node) {
      const isSize = (size: Type | undefined): boolean =>
        size === undefined || (integerOf(size) ?? -1n) >= 0n;
      if (!isSize(node.base) || !isSize(node.unit)) report(node, 'invalid', { kind: 'binary' });
    },
    typeOp(node) {
      if (integerOf(node) === undefined) report(node, 'invalid', { kind: 'integer' });
    },
  }),
});

function integerOf(type: Type): bigint | undefined {
  const value = foldConstant(type);
  return value?.type === 'integer' ? value.value : undefined;
}
