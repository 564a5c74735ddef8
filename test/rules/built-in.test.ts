// RULE=unused-vars runs one rule's tests, and PACK=xref one pack's. ERLINT_UPDATE_FIXTURES=1 rewrites the expectations.
import { join } from 'node:path';
import t from 'tap';
import { BUILT_IN_PACKS } from '../../packages/runner/src/built-in-packs.js';
import { packTests } from '../../packages/sdk/src/testing/index.js';
import { REPOSITORY } from '../support/folder.js';

const { unprefixed, prefixed } = BUILT_IN_PACKS;
// A fixture may name any rule that has no prefix, and the tester knows those as the pack erl-lint.
const withoutPrefix = { name: 'erl-lint', rules: Object.assign({}, ...unprefixed.map(({ rules }) => rules)) };

function testsOf(pack) {
  const folder = join(REPOSITORY, 'rules', pack.name, 'src');
  if (prefixed.includes(pack)) return packTests(pack, folder);
  const others = Object.keys(withoutPrefix.rules).filter((rule) => !(rule in pack.rules));
  return packTests(withoutPrefix, folder).filter(({ name }) => !others.includes(name.split(':')[0]));
}

const tests = [...unprefixed, ...prefixed]
  .filter(({ name }) => !process.env.PACK || name === process.env.PACK)
  .flatMap(testsOf)
  .filter(({ name }) => !process.env.RULE || name.startsWith(`${process.env.RULE}:`));

for (const { name, run } of tests) {
  const failure = await run().catch((error) => error.message);
  t.ok(failure === undefined, name, failure && { failure, at: null, stack: '' });
}
