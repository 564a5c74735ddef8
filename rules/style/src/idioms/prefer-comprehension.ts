import { defineRule, lazyPattern } from '@erlint/sdk';

const STRICT_GENERATORS_FROM = 28;

const inline = lazyPattern('lists:map(fun(_@Element) -> _@Result end, _@List)', { notInside: 'macro' });
const named = lazyPattern('lists:map(_@Fun, _@List)', {
  where: { Fun: { kind: ['var', 'localFun', 'remoteFun'] } },
  notInside: 'macro',
});

export default defineRule({
  docs: {
    summary: '`lists:map/2` is given a fun of one expression, or the name of one.',
    reason:
      'A list comprehension says the same, and makes no fun. A fun with a pattern counts only where the project ' +
      'can use a strict generator, from OTP 28, as a plain one passes over what does not match.',
    fix: 'unsafe, as what is no list raises another error. Writes the comprehension for a fun that is written out.',
    bad: 'doubled(Numbers) -> lists:map(fun(N) -> N * 2 end, Numbers).',
    good: 'doubled(Numbers) -> [N * 2 || N <- Numbers].',
  },
  messages: {
    mapped: () => 'this can be a list comprehension',
  },
  create: (context) => ({
    call(node) {
      const match = inline.match(node, context);
      if (!match) {
        if (named.match(node, context)) context.report(node, 'mapped');
        return;
      }
      const takesAll = match.holes.Element.type === 'var';
      if (!takesAll && context.oldestRelease < STRICT_GENERATORS_FROM) return;
      const fix = match.replaceWith(`[_@Result || _@Element ${takesAll ? '<-' : '<:-'} _@List]`, {
        safe: false,
      });
      context.report(match, 'mapped', undefined, { fix });
    },
  }),
});
