// RULE=unused-vars runs one rule's tests. ERLINT_UPDATE_FIXTURES=1 rewrites the expectations.
import { join } from 'node:path';
import t from 'tap';
import erlLint from '@erlint/erl-lint';
import xref from '@erlint/xref';
import { packTests } from '../../packages/sdk/src/testing/index.js';
import { REPOSITORY } from '../support/folder.js';

const tests = [erlLint, xref]
  .flatMap((pack) => packTests(pack, join(REPOSITORY, 'rules', pack.name, 'src')))
  .filter(({ name }) => !process.env.RULE || name.startsWith(`${process.env.RULE}:`));

for (const { name, run } of tests) {
  const failure = await run().catch((error) => error.message);
  t.ok(failure === undefined, name, failure && { failure, at: null, stack: '' });
}
