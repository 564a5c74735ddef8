import type { Rule } from '@erlint/sdk';

type Shapes = NonNullable<NonNullable<Rule['compiler']>['descriptors'][string]>;

/** For a warning of the pass that makes Core Erlang. */
export function inTranslation(shape: string): Shapes {
  return { shape, module: 'v3_core' };
}

/** For a warning of the pass that compiles matching, which has changed its name. */
export function inMatching(shape: string): Shapes {
  return [
    { shape, module: 'v3_kernel', until: 26 },
    { shape, module: 'beam_core_to_ssa', from: 27 },
  ];
}
