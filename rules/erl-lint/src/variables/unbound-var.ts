import { defineRule, nearestName } from '@erlint/sdk';
import { respelling } from '../support/fixes.js';
import { didYouMean, withGuess } from '../support/guesses.js';
import { unusualOccurrences } from '../support/shortlists.js';

export default defineRule({
  docs: {
    summary: 'A variable that is read before anything has bound it.',
    reason: 'It is usually a slip in the name, or a variable that belongs to another clause.',
    fix: 'unsafe. Changes a misspelt name to the one that is near it.',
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
  create(context) {
    const { report } = context;
    return {
      module() {
        for (const { node, state, namesInScope = [] } of unusualOccurrences(context)) {
          if (state.kind !== 'unbound') continue;
          const fix = respelling(node, node.name, namesInScope, context);
          report(node, 'unbound', { name: node.name, guess: nearestName(node.name, namesInScope) }, { fix });
        }
      },
    };
  },
});
