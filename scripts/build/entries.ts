import { existsSync } from 'node:fs';

const present = (entries: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(entries).filter(([, path]) => existsSync(path)));

/** What package.json exports. */
export const LIBRARIES = present({
  index: 'packages/runner/src/api.ts',
  sdk: 'packages/sdk/src/index.ts',
  testing: 'packages/sdk/src/testing/index.ts',
  compat: 'packages/compat/src/index.ts',
});

/** What is started rather than imported. */
export const PROGRAMS = present({
  cli: 'packages/cli/src/main.ts',
  worker: 'packages/runner/src/workers/worker.ts',
});
