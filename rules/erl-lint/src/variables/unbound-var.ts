import { defineRule, nearestName } from '@erlint/sdk';
import { didYouMean, withGuess } from '../support/guesses.js';

export default defineRule({
  docs: {
    summary: 'A variable that is read before anything has bound it.',
    reason: 'It is usually a slip in the name, or a variable that belongs to another clause.',
    bad: `area(Width, Height) -> Width * Heigth.`,
    good: `area(Width, Height) -> Width * Height.`,
  },
  level: 'error',
  messages: {
    unbound: ({ name, guess }: { name: string; guess: string | undefined }) => ({
      text: `variable ${name} is not bound`,
      help: didYouMean(guess),
    }),
  },
  compiler: { descriptors: { unbound: withGuess('{unbound_var,Name}') } },
  create: ({ model, report }) => ({
    module() {
      for (const { node, state, namesInScope = [] } of model.occurrences) {
        if (state.kind !== 'unbound') continue;
        report(node, 'unbound', { name: node.name, guess: nearestName(node.name, namesInScope) });
      }
    },
  }),
});
