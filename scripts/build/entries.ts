/** What package.json exports. */
export const LIBRARIES = {
  index: 'packages/runner/src/api.ts',
  sdk: 'packages/sdk/src/index.ts',
  testing: 'packages/sdk/src/testing/index.ts',
  compat: 'packages/compat/src/index.ts',
};

/** What is started rather than imported. Each exports `main`. */
export const PROGRAMS = {
  cli: 'packages/cli/src/main.ts',
  worker: 'packages/runner/src/workers/worker.ts',
};

/** Editors wait for `erlint erlc` at every save, so it has a bundle of its own, which takes half as long to load. */
export const BUNDLES = {
  erlint: { ...LIBRARIES, ...PROGRAMS },
  erlc: { cli: 'packages/cli/src/erlc-main.ts' },
};
