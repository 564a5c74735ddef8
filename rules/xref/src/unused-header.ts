import { defineRule } from '@erlint/sdk';
import { isPublic, PUBLIC_HEADERS } from './shared/definitions.js';
import { waivedInConfig } from './shared/hank.js';
import { includesOf } from './shared/includes.js';
import { fileNameOf } from './shared/paths.js';

const HEADER = `%%% --- limits.hrl
-define(MAX_USERS, 100).`;

export default defineRule({
  docs: {
    summary: 'No module includes a header.',
    reason: 'It is dead code that nothing checks. An include in a branch that this build skips counts.',
    bad: `limit() -> 100.\n${HEADER}`,
    good: `-include("limits.hrl").\nlimit() -> ?MAX_USERS.\n${HEADER}`,
  },
  options: PUBLIC_HEADERS,
  messages: {
    unused: ({ name }: { name: string }) => `no module includes ${name}`,
  },
  create: (context) => ({ gather: () => includesOf(context) }),
  conclude({ gathered, project, options, report }) {
    const found = new Set(gathered.flatMap(({ facts }) => facts.found));
    const named = new Set(gathered.flatMap(({ facts }) => facts.named));
    const isWaived = waivedInConfig(project, 'unused_hrls');
    for (const header of project.headers) {
      const name = fileNameOf(header);
      if (found.has(header) || named.has(name) || isPublic(header, options.publicHeaders)) continue;
      if (!isWaived(header)) report(header, 'unused', { name });
    }
  },
});
