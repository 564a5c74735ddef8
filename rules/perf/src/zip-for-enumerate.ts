import { defineRule, lazyPattern } from '@erlint/sdk';
import { AS_WRITTEN } from './shared/conditions.js';
import { isProperList } from './shared/values.js';

const ENUMERATE_FROM = 25;

const zipped = lazyPattern(
  ['lists:zip(lists:seq(1, length(_@List)), _@List)', 'lists:zip(lists:seq(0, length(_@List) - 1), _@List)'],
  AS_WRITTEN,
);
const fromOne = lazyPattern('lists:zip(lists:seq(1, _@_), _@_)');

export default defineRule({
  docs: {
    summary: 'A list is numbered by zipping it with `lists:seq/2`.',
    reason:
      '`lists:enumerate/1,2` walks the list once, where this measures it, builds the numbers and walks both. ' +
      'The rule is silent in a project that supports a release before OTP 25.',
    fix:
      'calls `lists:enumerate/1,2`. It is safe where the list is known to be one, ' +
      'as anything else raises another error.',
    bad: 'numbered(Lines) -> lists:zip(lists:seq(1, length(Lines)), Lines).',
    good: 'numbered(Lines) -> lists:enumerate(Lines).',
  },
  messages: {
    zipped: () => ({ text: 'the list is numbered in three passes', help: 'use lists:enumerate' }),
  },
  create(context) {
    if (context.oldestRelease < ENUMERATE_FROM) return {};
    return zipped.visitors(context, (match) => {
      const { List } = match.holes;
      if (!context.model.isPure(List)) return;
      const call = fromOne.match(match.node, context)
        ? 'lists:enumerate(_@List)'
        : 'lists:enumerate(0, _@List)';
      const fix = match.replaceWith(call, { safe: isProperList(List, context) });
      context.report(match, 'zipped', undefined, { fix });
    });
  },
});
