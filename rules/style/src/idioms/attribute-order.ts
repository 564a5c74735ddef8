import { defineRule, type WrittenForm } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'Attributes are not in the order that the team chose.',
    reason:
      'Readers then know where to look. Only the attributes above the first function count, and of those only ' +
      'the ones that `order` names. Keep `define`, `record` and `type` in one group, as each may need another ' +
      'above it.',
    bad: `%%% options: { "order": ["behaviour", "export"] }
-export([init/1]).
-behaviour(supervisor).`,
    good: `%%% options: { "order": ["behaviour", "export"] }
-behaviour(supervisor).
-export([init/1]).`,
  },
  reads: 'written',
  options: {
    type: 'object',
    additionalProperties: false,
    required: ['order'],
    properties: {
      order: {
        description: 'Names of attributes. Those in an inner list may come in any order among themselves.',
        type: 'array',
        items: { anyOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' } }] },
      },
    },
  },
  messages: {
    late: ({ name, after }: { name: string; after: string }) => `-${name} belongs above -${after}`,
  },
  create: ({ options, written, report }) => ({
    module() {
      const ranks = new Map(
        options.order.flatMap((names, rank) => [names].flat().map((name) => [spelt(name), rank])),
      );
      let highest: { name: string; rank: number } | undefined;
      for (const form of written.forms) {
        if (form.type === 'function') return;
        const name = nameOf(form);
        const rank = ranks.get(spelt(name));
        if (rank === undefined) continue;
        if (highest && rank < highest.rank) report(form, 'late', { name, after: highest.name });
        else if (rank !== highest?.rank) highest = { name, rank };
      }
    },
  }),
});

function nameOf({ source, start, end }: WrittenForm): string {
  return /^-\s*(\w+)/.exec(source.text.slice(start, end))?.[1] ?? '';
}

function spelt(name: string): string {
  return name === 'behavior' ? 'behaviour' : name;
}
