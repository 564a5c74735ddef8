import { defineRule, lazyPattern } from '@erlint/sdk';
import { AS_WRITTEN } from './shared/conditions.js';

const measured = lazyPattern('length(lists:flatten(_@List))', AS_WRITTEN);

export default defineRule({
  docs: {
    summary: 'A list is flattened only to be measured.',
    reason: '`lists:flatlength/1` counts the same elements, and builds no list.',
    fix: 'calls `lists:flatlength/1`.',
    bad: 'width(Text) -> length(lists:flatten(Text)).',
    good: 'width(Text) -> lists:flatlength(Text).',
  },
  messages: {
    measured: () => ({ text: 'the flat list is built only to be measured', help: 'use lists:flatlength/1' }),
  },
  create: (context) =>
    measured.visitors(context, (match) => {
      context.report(match, 'measured', undefined, { fix: match.replaceWith('lists:flatlength(_@List)') });
    }),
});
