import { definePack } from '@erlint/sdk';
import * as behaviours from './behaviours/index.js';
import * as binaries from './binaries/index.js';
import * as expressions from './expressions/index.js';
import * as frontEnd from './front-end/index.js';
import * as functions from './functions/index.js';
import * as guards from './guards/index.js';
import * as module from './module/index.js';
import * as patterns from './patterns/index.js';
import * as records from './records/index.js';
import * as types from './types/index.js';
import * as variables from './variables/index.js';

const pack = definePack({
  name: 'erl-lint',
  rules: {
    ...frontEnd,
    ...module,
    ...functions,
    ...variables,
    ...expressions,
    ...patterns,
    ...guards,
    ...binaries,
    ...records,
    ...types,
    ...behaviours,
  },
});

export default pack;

/** Those that reproduce a check of the compiler, each at its default level. */
export const COMPILER_RULES = Object.entries(pack.rules)
  .filter(([, rule]) => rule.compiler !== undefined)
  .map(([name, rule]) => ({ name, rule }));
