import { definePattern, defineRule } from 'erlint/sdk';

const lengthIsZero = definePattern(['length(_@List) == 0', 'length(_@List) =:= 0']);

export default defineRule({
  docs: {
    summary: 'A list is measured only to see whether it is empty.',
    reason: '`length/1` walks the whole list. Comparing with `[]` takes no time.',
    fix: 'compares with `[]`. It is safe only for a whole guard test, as `length/1` raises on what is no list.',
    bad: 'is_idle(Jobs) when length(Jobs) == 0 -> true.',
    good: 'is_idle(Jobs) when Jobs =:= [] -> true.',
  },
  messages: {
    measured: ({ list }: { list: string }) => `walks all of ${list} to see whether it is empty`,
  },
  create: (context) =>
    lengthIsZero.visitors(context, (match) => {
      const isWholeTest = context.role === 'guard' && context.ancestors.at(-1)?.type === 'clause';
      const fix = match.replaceWith('_@List =:= []', { safe: isWholeTest });
      context.report(match, 'measured', { list: context.textOf(match.holes.List) }, { fix });
    }),
});
