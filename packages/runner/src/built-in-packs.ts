import type { BuiltInPacks } from '@erlint/config';
import erlLint from '@erlint/erl-lint';
import xref from '@erlint/xref';

export const BUILT_IN_PACKS: BuiltInPacks = { unprefixed: [erlLint], prefixed: [xref] };
