import { defineRule, matchesWildcard } from 'erlint/sdk';

const example = (call: string): string => `%%% options: { "forbid": [{ "from": "web_*", "to": "db_*" }] }
%%% --- web_page.erl
-module(web_page).
show(Id) -> ${call}.
%%% --- db_users.erl
-module(db_users).`;

export default defineRule({
  docs: {
    summary: 'A module calls into a layer that it may not use.',
    reason:
      'Layers stay apart only while something checks. Modules of OTP and of dependencies belong to none.',
    bad: example('db_users:find(Id)'),
    good: example('accounts:find(Id)'),
  },
  options: {
    type: 'object',
    additionalProperties: false,
    properties: {
      forbid: {
        description: 'Modules matching `from` may not call those matching `to`. `*` stands for any text.',
        type: 'array',
        default: [{ from: 'web_*', to: 'db_*' }],
        items: {
          type: 'object',
          additionalProperties: false,
          required: ['from', 'to'],
          properties: { from: { type: 'string' }, to: { type: 'string' } },
        },
      },
    },
  },
  messages: {
    forbidden: ({ callee, from, to }: { callee: string; from: string; to: string }) =>
      `calls ${callee}, but ${from} may not call ${to}`,
  },
  // Whether a call is allowed does not depend on what other modules call.
  gatherFrom: 'linted',
  create: ({ model, placeOf }) => ({
    gather: () =>
      model.calls
        .filter(({ module, via }) => module !== model.name && via !== 'autoImport')
        .map(({ module, node }) => ({ callee: module, place: placeOf(node) })),
  }),
  conclude({ gathered, project, options, report }) {
    for (const { module, facts } of gathered) {
      const limits = options.forbid.filter(({ from }) => matchesWildcard(module.name, from));
      for (const { callee, place } of facts) {
        const limit = limits.find(({ to }) => matchesWildcard(callee, to));
        if (limit && project.module(callee)?.origin === 'project')
          report(place, 'forbidden', { callee, ...limit });
      }
    }
  },
});
