import { defineRule } from '@erlint/sdk';
import { limit, optionsOf } from '../shared/schemas.js';
import { Repeats } from './repeats.js';

export default defineRule({
  docs: {
    summary: 'The same code stands in several places of a file, but for the names of its variables.',
    reason:
      'A change has to find every copy. The size of code is its number of nodes, without the heads of clauses and the contents of fields.',
    bad: `%%% options: { "minSize": 5 }
load(Key) -> log(load, {key, Key, node()}).
again(Id) -> wait(), log(load, {key, Id, node()}).`,
    good: `%%% options: { "minSize": 5 }
load(Key) -> log(load, {key, Key, node()}).
again(Id) -> wait(), load(Id).`,
  },
  reads: 'written',
  options: optionsOf({ minSize: limit('The size from which a repeat is reported.', 10) }),
  messages: {
    repeated: ({ times }: { times: number }) => ({
      text: `this code stands ${times} times in the file`,
      help: 'move it to a function',
    }),
  },
  create({ options, report }) {
    const repeats = new Repeats(options.minSize);
    return {
      function: (node) => repeats.add(node),
      'module:exit'() {
        for (const [first, second, ...rest] of repeats.outermost()) {
          if (!first || !second) continue;
          const related = [first, ...rest].map((target) => ({ target, message: 'the same code' }));
          report(second, 'repeated', { times: related.length + 1 }, { related });
        }
      },
    };
  },
});
