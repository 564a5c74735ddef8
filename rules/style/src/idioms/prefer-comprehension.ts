import { definePattern, defineRule } from '@erlint/sdk';

// A generator passes over what its pattern does not match, where the fun would raise.
const mapped = definePattern('lists:map(fun(_@Element) -> _@Result end, _@List)', {
  where: { Element: { kind: 'var' } },
  notInside: 'macro',
});

export default defineRule({
  docs: {
    summary: '`lists:map/2` is given a fun of one expression.',
    reason: 'A list comprehension says the same with less, and makes no fun.',
    fix: 'unsafe, as what is no list raises another error. Writes the comprehension.',
    bad: 'doubled(Numbers) -> lists:map(fun(N) -> N * 2 end, Numbers).',
    good: 'doubled(Numbers) -> [N * 2 || N <- Numbers].',
  },
  messages: {
    mapped: () => 'this can be a list comprehension',
  },
  create: (context) =>
    mapped.visitors(context, (match) => {
      const fix = match.replaceWith('[_@Result || _@Element <- _@List]', { safe: false });
      context.report(match, 'mapped', undefined, { fix });
    }),
});
