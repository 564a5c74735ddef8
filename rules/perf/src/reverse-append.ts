import { defineRule, lazyPattern } from '@erlint/sdk';
import { AS_WRITTEN } from './shared/conditions.js';
import { isProperList } from './shared/values.js';

const appended = lazyPattern(
  ['lists:reverse(_@List) ++ _@Tail', 'lists:append(lists:reverse(_@List), _@Tail)'],
  AS_WRITTEN,
);

export default defineRule({
  docs: {
    summary: 'A list is reversed, and then copied by `++`.',
    reason: '`lists:reverse/2` puts the tail in place as it reverses, and so builds the list once.',
    fix:
      'calls `lists:reverse/2`. It is safe where the list is known to be one, ' +
      'as anything else raises another error.',
    bad: 'put_back(Seen, Rest) -> lists:reverse(Seen) ++ Rest.',
    good: 'put_back(Seen, Rest) -> lists:reverse(Seen, Rest).',
  },
  messages: {
    copied: () => ({
      text: 'the reversed list is copied again to append to it',
      help: 'use lists:reverse/2',
    }),
  },
  create: (context) =>
    appended.visitors(context, (match) => {
      const safe = isProperList(match.holes.List, context);
      const fix = match.replaceWith('lists:reverse(_@List, _@Tail)', { safe });
      context.report(match, 'copied', undefined, { fix });
    }),
});
