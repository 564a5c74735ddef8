import { defineRule, show } from '@erlint/sdk';
import { isPublic, PUBLIC_HEADERS } from './shared/definitions.js';
import { groupBy } from './shared/groups.js';
import { waivedInConfig, waivedInSource } from './shared/hank.js';
import { includesOf } from './shared/includes.js';
import { fileNameOf } from './shared/paths.js';

const HEADER = `%%% --- limits.hrl
-define(MAX_USERS, 100).`;

export default defineRule({
  docs: {
    summary: 'Only one module includes a header.',
    reason:
      'What the header holds can stand in that module, where its readers look for it. An include in a branch ' +
      'that this build skips counts. The rule is wrong about a header that is generated, or that is there for ' +
      'other projects: name those in `publicHeaders`.',
    bad: `-include("limits.hrl").\nlimit() -> ?MAX_USERS.\n${HEADER}`,
    good: '-define(MAX_USERS, 100).\nlimit() -> ?MAX_USERS.',
  },
  options: PUBLIC_HEADERS,
  messages: {
    single: ({ name, module }: { name: string; module: string }) => ({
      text: `only ${show(module)} includes ${name}`,
      help: 'move what it holds into that module',
    }),
  },
  create: (context) => ({
    gather() {
      const includes = includesOf(context);
      const isWaived = waivedInSource(context.model, 'single_use_hrls');
      return { ...includes, found: [...new Set(includes.found)].filter((header) => !isWaived(header)) };
    },
  }),
  conclude({ gathered, project, options, report }) {
    const inclusions = gathered.flatMap(({ module, facts }) =>
      facts.found.map((header) => ({ module, header })),
    );
    const byHeader = groupBy(inclusions, ({ header }) => header);
    const isWaived = waivedInConfig(project, 'single_use_hrls');
    for (const header of project.headers) {
      const [only, second] = byHeader.get(header) ?? [];
      if (!only || second || isPublic(header, options.publicHeaders) || isWaived(header)) continue;
      const name = fileNameOf(header);
      if (gathered.some(({ module, facts }) => module !== only.module && facts.named.includes(name)))
        continue;
      report(header, 'single', { name, module: only.module.name });
    }
  },
});
