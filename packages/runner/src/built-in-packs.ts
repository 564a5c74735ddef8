import bugs from '@erlint/bugs';
import compiler from '@erlint/compiler';
import type { BuiltInPacks } from '@erlint/config';
import erlLint from '@erlint/erl-lint';
import general from '@erlint/general';
import perf from '@erlint/perf';
import security from '@erlint/security';
import style from '@erlint/style';
import xref from '@erlint/xref';

export const BUILT_IN_PACKS: BuiltInPacks = {
  unprefixed: [erlLint, compiler, general],
  prefixed: [xref, bugs, security, perf, style],
};
