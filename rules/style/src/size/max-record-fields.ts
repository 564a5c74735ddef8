import { defineRule, show } from '@erlint/sdk';
import { limit, optionsOf } from '../shared/schemas.js';

export default defineRule({
  docs: {
    summary: 'A record has too many fields.',
    reason:
      'Each update copies all of them, and fields that belong together are clearer in a record of their own.',
    bad: `%%% options: { "max": 2 }
-record(user, {name, street, town}).`,
    good: `%%% options: { "max": 2 }
-record(user, {name, address}).`,
  },
  reads: 'written',
  options: optionsOf({ max: limit('The most fields allowed.', 25) }),
  messages: {
    tooMany: ({ name, count, max }: { name: string; count: number; max: number }) =>
      `the record ${show(name)} has ${count} fields, and the limit is ${max}`,
  },
  create: ({ options: { max }, report }) => ({
    recordDefinition(node) {
      if (node.fields.length > max)
        report(node, 'tooMany', { name: node.name, count: node.fields.length, max });
    },
  }),
});
