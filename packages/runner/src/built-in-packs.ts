import type { BuiltInPacks } from '@erlint/config';
import erlLint from '@erlint/erl-lint';

export const BUILT_IN_PACKS: BuiltInPacks = { unprefixed: [erlLint], prefixed: [] };
