import { defineRule, lazyPattern } from '@erlint/sdk';
import { AS_WRITTEN } from './shared/conditions.js';

const taken = lazyPattern(['hd(lists:reverse(_@List))', 'lists:nth(1, lists:reverse(_@List))'], AS_WRITTEN);
const matched = lazyPattern('[_@Last | _@Rest] = lists:reverse(_@List)', {
  ...AS_WRITTEN,
  where: { Rest: { kind: 'var', text: /^_/ } },
});

export default defineRule({
  docs: {
    summary: 'A list is reversed only to take its first element.',
    reason: '`lists:last/1` finds the same element, and builds no list.',
    fix: 'unsafe, as an empty list raises another error. Calls `lists:last/1`.',
    bad: 'newest(Events) -> hd(lists:reverse(Events)).',
    good: 'newest(Events) -> lists:last(Events).',
  },
  messages: {
    reversed: () => ({ text: 'the whole list is reversed for its last element', help: 'use lists:last/1' }),
  },
  create: (context) => ({
    ...taken.visitors(context, (match) => {
      const fix = match.replaceWith('lists:last(_@List)', { safe: false });
      context.report(match, 'reversed', undefined, { fix });
    }),
    ...matched.visitors(context, (match) => {
      const { model } = context;
      const { Rest } = match.holes;
      const isRestUsed = Rest.type === 'var' && model.bindingsOf(Rest).some(({ used }) => used);
      if (isRestUsed || model.isValueUsed(match.node)) return;
      const fix = match.replaceWith('_@Last = lists:last(_@List)', { safe: false });
      context.report(match, 'reversed', undefined, { fix });
    }),
  }),
});
