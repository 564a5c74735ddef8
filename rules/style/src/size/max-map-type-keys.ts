import { defineRule } from '@erlint/sdk';
import { nameOfType } from '../shared/forms.js';
import { limit, optionsOf } from '../shared/schemas.js';

export default defineRule({
  docs: {
    summary: 'A type is a map with too many keys, all of them atoms.',
    reason:
      'Such a map is a record in all but name. Keys that belong together are clearer in a type of their own.',
    bad: `%%% options: { "max": 2 }
-type user() :: #{name := binary(), street := binary(), town := binary()}.`,
    good: `%%% options: { "max": 2 }
-type user() :: #{name := binary(), address := address:t()}.`,
  },
  reads: 'written',
  options: optionsOf({ max: limit('The most keys allowed.', 25) }),
  messages: {
    tooMany: ({ name, count, max }: { name: string; count: number; max: number }) =>
      `the type ${name} has ${count} keys, and the limit is ${max}`,
  },
  create: ({ options: { max }, report }) => ({
    typeDefinition(node) {
      const fields = node.definition.type === 'mapType' ? node.definition.fields : [];
      if (
        fields.length > max &&
        fields.every((field) => field.type === 'mapFieldType' && field.key.type === 'atom')
      )
        report(node, 'tooMany', { name: nameOfType(node), count: fields.length, max });
    },
  }),
});
