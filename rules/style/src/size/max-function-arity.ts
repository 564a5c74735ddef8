import { defineRule, formatName } from '@erlint/sdk';
import { exportedFunctions } from '../shared/forms.js';
import { limit, optionsOf } from '../shared/schemas.js';

export default defineRule({
  docs: {
    summary: 'A function has too many parameters.',
    reason: 'Callers mix up their order. A map or a record gives each a name.',
    bad: `%%% options: { "maxLocal": 3 }
connect(Host, Port, User, Password) -> {Host, Port, User, Password}.`,
    good: `%%% options: { "maxLocal": 3 }
connect(Host, Port, #{user := User, password := Password}) -> {Host, Port, User, Password}.`,
  },
  reads: 'written',
  options: optionsOf({
    max: limit('The most parameters of an exported function.', 8),
    maxLocal: limit('The most parameters of any other.', 10),
  }),
  messages: {
    tooMany: ({ name, max }: { name: string; max: number }) => `${name} has more than ${max} parameters`,
  },
  create({ options, written, report }) {
    let exported: Set<string> | undefined;
    return {
      function(node) {
        if (node.arity <= Math.min(options.max, options.maxLocal)) return;
        const name = formatName(node);
        const max = (exported ??= exportedFunctions(written)).has(name) ? options.max : options.maxLocal;
        if (node.arity > max) report(node, 'tooMany', { name, max });
      },
    };
  },
});
