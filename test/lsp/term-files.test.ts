import t from 'tap';
import { startEditor } from './editor.js';

const TEAM = `import { definePack, defineRule } from 'erlint/sdk';
const pinned = defineRule({
  docs: { summary: 'A version is not pinned.' }, level: 'warn', messages: { found: () => 'found' }, reads: 'terms',
  create: ({ report }) => ({ atom(target) {
    const fix = { title: 'Pin it', safe: true, edits: [{ target, text: '"1.0"' }] };
    if (target.value === 'git') report(target, 'found', undefined, { fix });
  } }),
});
export default definePack({ name: 'team', rules: { pinned } });`;

t.test('a file of terms has findings, fixes and suppressions as it is edited', async (t) => {
  const name = 'src/shop.app.src';
  const editor = await startEditor(t, {
    '.erlintrc': { plugins: ['./team.js'] },
    'team.js': TEAM,
    'rebar.config': '',
    'src/m.erl': '-module(m).\n',
    [name]: '{application, shop, [{vsn, git}]}.\n',
  });
  await editor.open(name);
  t.same((await editor.diagnostics(name, /pinned/))[0].range, editor.rangeOf(name, 'git'));
  await editor.apply(name, 'git', /Pin it/);
  t.same(await editor.diagnostics(name), []);

  await editor.replace(name, '"1.0"}', 'git},');
  t.match(await editor.diagnostics(name), [{ code: 'syntax-error' }]);
  await editor.replace(name, 'git},', 'git}');
  await editor.apply(name, 'git', /line/);
  t.match(editor.text(name), /^%% erlint-disable-next-line team\/pinned\n/);
  t.same(await editor.diagnostics(name), []);

  await editor.open('rebar.config', '{erl_opts,\n [}.');
  t.match(await editor.diagnostics('rebar.config'), [
    { code: 'syntax-error', range: { start: { line: 1 } } },
  ]);
  t.same(editor.messages, []);
});
