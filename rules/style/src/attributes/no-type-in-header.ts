import { defineRule } from '@erlint/sdk';
import { isHeader, nameOfType } from '../shared/forms.js';

export default defineRule({
  docs: {
    summary: 'A header defines a type.',
    reason: 'Each module that includes it gets a type of its own by that name.',
    bad: `%%% --- shop.hrl
-type price() :: pos_integer().`,
    good: `-export_type([price/0]).
-type price() :: pos_integer().`,
  },
  reads: 'written',
  messages: {
    found: ({ name }: { name: string }) => ({
      text: `the type ${name} is defined in a header`,
      help: 'export it from a module',
    }),
  },
  create: ({ source, report }) =>
    isHeader(source) ? { typeDefinition: (node) => report(node, 'found', { name: nameOfType(node) }) } : {},
});
