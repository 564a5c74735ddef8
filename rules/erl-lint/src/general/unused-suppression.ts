import { defineRule, nearestName } from '@erlint/sdk';
import { didYouMean } from '../support/guesses.js';

export default defineRule({
  docs: {
    summary: 'An `erlint-disable` comment that suppresses nothing, or names no known rule.',
    reason: 'It has outlived its finding, and would hide the next one.',
    bad: `%% erlint-disable-next-line\nstart() -> ok.`,
    good: `start() -> ok.`,
  },
  level: 'warn',
  messages: {
    unused: ({ name }: { name: string | undefined }) =>
      name === undefined
        ? 'this comment suppresses nothing'
        : `there is no ${name} finding for this comment to suppress`,
    unknownRule: ({ name, guess }: { name: string; guess: string | undefined }) => ({
      text: `there is no rule ${name}`,
      help: didYouMean(guess) ?? 'a reason goes after --',
    }),
  },
  create: ({ report }) => ({
    suppression({ comment, rule, outcome, knownRules }) {
      if (outcome === 'unused') report(rule ?? comment, 'unused', { name: rule?.name });
      else if (outcome === 'unknownRule' && rule !== undefined) {
        report(rule, 'unknownRule', { name: rule.name, guess: nearestName(rule.name, knownRules) });
      }
    },
  }),
});
