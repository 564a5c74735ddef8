// Each rule's own cases are in its fixture. These tests are about projects, workers, the cache and the editor.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { startEditor } from '../lsp/editor.js';
import { erlint } from '../support/command.js';
import { codeBlock } from '../support/docs.js';
import { REPOSITORY, tempFolder, writeFiles } from '../support/folder.js';
import { application, lint, moduleWith } from './samples.js';

const PAGE = 'docs/cross-module.md';
const WITH_G = (name: string) => `${moduleWith(name, '-export([g/0]).')}g() -> ok.\n`;

t.test('calls are checked against the project, its dependencies and OTP', async (t) => {
  const cwd = tempFolder(t, {
    'rebar.config': '{deps, [library, built]}. {xref_ignores, [{store, ignored, 0}]}.',
    'src/m.erl': moduleWith(
      'm',
      '',
      '{store:g(), store:ignored(), library:g(), declared:nope(), grammar:parse(), lists:revers([]), json:decode(a)}',
    ),
    'src/store.erl': moduleWith('store'),
    'src/grammar.yrl': '',
    'src/generated/grammar.erl': moduleWith('grammar'),
    '_build/default/lib/library/rebar.config': '{src_dirs, ["lib"]}.',
    '_build/default/lib/library/lib/library.app.src': application('library'),
    '_build/default/lib/library/lib/library.erl': moduleWith('library'),
  });
  cpSync(join(REPOSITORY, 'test/project/behaviours/otp29'), join(cwd, '_build/default/lib/built/ebin'), {
    recursive: true,
  });
  const whole = lint(['--otp', '26'], { cwd });
  t.match(whole.diagnostics, {
    0: { message: 'store:g/0 is undefined or not exported' },
    1: { message: /^library:g\/0/ },
    2: { message: /^declared:nope\/0/ },
    3: { message: /^lists:revers\/1/, help: 'did you mean lists:reverse/1?' },
    4: { message: 'json:decode/1 was added in OTP 27, and is not in OTP 26' },
    length: 5,
  });
  t.same(
    lint(['--otp', '26', '--no-cache', 'src/m.erl'], { cwd }).diagnostics,
    whole.diagnostics,
    'one file',
  );
  t.same(lint(['--otp', '26', '--no-cache', '--jobs', '2'], { cwd }).report, whole.report, 'workers');
  t.same(lint(['erlc', 'src/m.erl'], { cwd }).said, [], 'never in erlc');

  erlint(['--fix', '--unsafe-fixes', 'src/m.erl'], { cwd });
  t.notMatch(lint(['src/m.erl'], { cwd }).said.join(), 'revers', 'a conclusion can bring a fix');
});

t.test('a cached caller follows what it calls', async (t) => {
  const cwd = tempFolder(t, {
    'rebar.config': '',
    'src/m.erl': moduleWith('m', '', 'store:g()'),
    'src/store.erl': `${moduleWith('store', '-include("store.hrl").')}g() -> ok.`,
    'include/store.hrl': '-if(?OTP_RELEASE >= 28). -export([g/0]). -endif.',
  });
  const count = (...args: string[]) => lint([...args, 'src/m.erl'], { cwd }).findings.length;
  t.equal(count(), 0);
  t.equal(count('--otp', '27'), 1, 'another release');
  writeFiles(cwd, { 'src/store.hrl': '-export([g/0]).' });
  t.equal(count('--otp', '27'), 0, 'a header that comes first');
  writeFiles(cwd, { 'src/store.erl': moduleWith('store') });
  t.equal(count('--otp', '27'), 1, 'an edit');
  writeFiles(cwd, { 'src/store.erl': `${moduleWith('store', '-compile(export_all).')}g() -> ok.` });
  t.equal(count('--otp', '27'), 0, 'all its functions');
  rmSync(join(cwd, 'src/store.erl'));
  t.equal(count('--otp', '27'), 0, 'a module that is gone');
});

t.test('xref/strict counts uses in files that are not linted, or have the rules off', async (t) => {
  const config = JSON.parse(codeBlock(PAGE, { label: 'strict' }));
  const cwd = tempFolder(t, {
    '.erlintrc': { ...config, overrides: [{ files: ['test/**'], rules: { 'xref/unused-export': 'off' } }] },
    'rebar.config': '',
    'src/shop.app.src': application('shop'),
    'src/shop.erl': moduleWith('shop', '', '{crypto:info(), nowhere:f()}'),
    'src/store.erl': WITH_G('store'),
    'include/forgotten.hrl': '',
    'test/store_tests.erl': moduleWith('store_tests', '', 'store:f()'),
  });
  const unused = 'src/store.erl:3:10 warning xref/unused-export';
  t.same(lint([], { cwd }).findings.sort(), [
    'include/forgotten.hrl:null:null warning xref/unused-header',
    'src/shop.erl:4:16 warning xref/missing-application',
    'src/shop.erl:4:32 warning xref/unknown-module',
    unused,
  ]);
  t.same(lint(['src/store.erl'], { cwd }).findings, [unused]);
  writeFiles(cwd, { 'test/store_tests.erl': moduleWith('store_tests', '', '{store:f(), store:g()}') });
  t.same(lint(['src/store.erl'], { cwd }).findings, []);
});

t.test("the team's rule of the docs", async (t) => {
  const registering = (name: string, comment = '') => moduleWith(name, comment, 'register(shop, self())');
  const cwd = tempFolder(t, {
    '.erlintrc': { plugins: ['./lint/team.ts'], rules: { 'team/unique-names': 'error' } },
    'lint/team.ts': codeBlock(PAGE, { label: 'lint/team.ts' }),
    'src/a.erl': registering('a'),
    'src/b.erl': registering('b', '%% erlint-disable-next-line team/unique-names'),
    'src/c.erl': moduleWith('c', '%% erlint-disable-next-line team/unique-names'),
  });
  const finding = 'src/a.erl team/unique-names: b registers shop too';
  t.same(lint(['src/a.erl'], { cwd }).said, [finding]);
  t.match(lint(['--jobs', '2'], { cwd }).said, { 0: finding, 1: /^src\/c.erl .*suppress/, length: 2 });
});

t.test('a rule that fails in either half is named, and the others finish', async (t) => {
  const cwd = tempFolder(t, {
    '.erlintrc': { plugins: ['./team.mjs'], rules: { 'team/keeps-node': 'warn', 'team/throws': 'warn' } },
    'team.mjs': `
      const rule = (gather, conclude) =>
        ({ docs: { summary: 'A rule.' }, messages: { no: () => 'no' }, create: (context) => ({ gather: () => gather(context) }), conclude });
      export default { name: 'team', rules: {
        'keeps-node': rule(({ model }) => model.forms[1], () => {}),
        throws: rule(() => 1, () => { throw new Error('out of ideas'); }),
      } };`,
    'm.erl': moduleWith('m', '', 'lists:revers([])'),
  });
  const { status, stderr, findings } = lint([], { cwd });
  t.equal(status, 2);
  t.match(stderr, /team\/keeps-node .*placeOf/);
  t.match(stderr, /team\/throws .*in conclude: out of ideas/);
  t.same(findings, ['m.erl:4:14 warning xref/undefined-function']);
});

t.test("the editor sees another module's unsaved exports", async (t) => {
  const editor = await startEditor(t, {
    'rebar.config': '',
    'src/m.erl': moduleWith('m', '', 'store:g()'),
    'src/store.erl': moduleWith('store'),
  });
  await editor.open('src/m.erl');
  t.match(await editor.diagnostics('src/m.erl'), [{ code: 'xref/undefined-function' }]);
  await editor.open('src/store.erl');
  await editor.replace('src/store.erl', 'f/0', 'f/0, g/0');
  t.same(await editor.diagnostics('src/m.erl', /^$/), []);
});

t.test('xref_ignores covers a function that is named as data', async (t) => {
  const cwd = tempFolder(t, {
    'rebar.config': '{xref_ignores, [{lists, later, 0}]}.',
    'src/m.erl': moduleWith('m', '', '{timer:tc(lists, later, []), timer:tc(lists, never, [])}'),
  });
  const { stdout } = erlint(['--no-cache', '--rule', 'bugs/undefined-mfa=warn', '-f', 'erlc'], { cwd });
  t.match(stdout, 'lists:never/0');
  t.notMatch(stdout, 'lists:later/0');
});

t.test('a build that erlint cannot follow may make two programs of one name', async (t) => {
  const modules = { 'one/main.erl': moduleWith('main'), 'two/main.erl': moduleWith('main') };
  const report = (files: Record<string, string>) =>
    erlint(['--no-cache'], { cwd: tempFolder(t, files) }).stdout;
  t.match(report(modules), 'xref/duplicate-module');
  t.notMatch(report({ ...modules, 'CMakeLists.txt': 'project(programs)\n' }), 'xref/duplicate-module');
});
