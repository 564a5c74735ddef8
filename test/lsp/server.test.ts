import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { moduleWith, packSource } from '../config/samples.js';
import { erlintJson } from '../support/command.js';
import { writeFiles } from '../support/folder.js';
import { startEditor } from './editor.js';

const M = 'src/m.erl';
const CLEAN = /^$/;

t.test("findings are the command line's, in UTF-16, and follow the unsaved text", async (t) => {
  const name = 'src/é m.erl';
  const editor = await startEditor(t, {
    'rebar.config': "{erl_opts, [{d, 'DEBUG'}, warn_export_vars]}.",
    '.erlintrc': { rules: { 'unused-vars': 'error' } },
    [name]: moduleWith("'é m'", 'f({"😀😀", Unused}) -> ?DEBUG.\r\ng() -> "\r", missing().'),
  });
  await editor.open(name);
  const diagnostics = await editor.diagnostics(name);
  t.same(
    diagnostics.map(({ code, severity }) => [code, severity]),
    erlintJson([], { cwd: editor.root }).diagnostics.map(({ rule, severity }) => [
      rule,
      severity === 'error' ? 1 : 2,
    ]),
  );
  t.same(diagnostics[0].range, { start: { line: 2, character: 11 }, end: { line: 2, character: 17 } });
  t.same(
    diagnostics.at(-1)?.range.start,
    editor.rangeOf(name, 'missing').start,
    'a lone CR ends a line for the editor',
  );

  await editor.replace(name, 'g() -> "\r", missing().', '');
  for (const [from, to] of [
    ['Unused', 'Unuse'],
    ['Unuse', 'Unus'],
    ['Unus', '_'],
  ])
    void editor.replace(name, from, to);
  t.same(await editor.diagnostics(name), []);
  t.equal(await editor.quit(), 0);
});

t.test('headers', async (t) => {
  const H = 'include/h.hrl';
  const editor = await startEditor(t, {
    'rebar.config': '',
    [H]: '-define(N, 1).\nhelper(Unused) -> ok.\n',
    [M]: moduleWith('m', 'f(_) -> helper(?N).', ' -include("h.hrl").'),
    'src/n.erl': moduleWith('n', 'f(_) -> helper(?N).', ' -include("../linked/h.hrl").'),
  });
  mkdirSync(join(editor.root, 'linked'));
  symlinkSync('../include/h.hrl', join(editor.root, 'linked/h.hrl'));
  await editor.open(M);
  t.match(
    await editor.diagnostics(H, /unused-vars/),
    [{ range: { start: { line: 1, character: 7 } } }],
    'shown though not open',
  );
  await editor.open('src/n.erl');
  await editor.open(H);
  await editor.hover(H, 'helper');
  t.equal((await editor.diagnostics(H)).length, 1, 'once, for all that include it');

  await editor.replace(H, '(N,', '(O,');
  t.ok(await editor.diagnostics(M, /macro/), 'an unsaved header reaches its includers');
  t.ok(await editor.diagnostics('src/n.erl', /macro/), 'also through a link');
  await editor.close(H);
  t.ok(await editor.diagnostics(M, CLEAN), 'closing it goes back to the disk');
  writeFiles(editor.root, { [H]: '-define(N, 1).\nhelper(_) -> ok.\n' });
  t.ok(await editor.diagnostics(H, CLEAN), 'which is watched');
});

t.test('an unsaved module reaches its callers', async (t) => {
  const editor = await startEditor(t, {
    'rebar.config': '',
    [M]: moduleWith('m', 'f(X) -> other:f(X).'),
    'src/other.erl': moduleWith('other', 'f(X) -> X.'),
  });
  await editor.open(M);
  t.same(await editor.diagnostics(M), []);
  await editor.open('src/other.erl');
  await editor.replace('src/other.erl', 'f/1', '');
  t.match(await editor.diagnostics(M, /^xref\//), [{ message: 'other:f/1' }]);
  await editor.close('src/other.erl');
  t.ok(await editor.diagnostics(M, CLEAN));
});

t.test('which buffers are checked', async (t) => {
  const editor = await startEditor(t, {
    'rebar.config': '{erl_opts, []}.',
    '.erlintrc': { ignores: ['old.erl'] },
    'src/marked.erl': '\uFEFF-module(marked).\n',
  });
  await editor.open('src/grammar.yrl', 'Nonterminals list.');
  await editor.open('src/old.erl', 'oops');
  await editor.open('src/marked.erl', '-module(marked).\n');
  await editor.open('src/new.erl', moduleWith('new', 'f(X) -> ok.'));
  await editor.open('bin/tool', '#!/usr/bin/env escript\nmain(X) -> ok.\n');
  t.same(await editor.diagnostics('src/old.erl'), []);
  t.match(await editor.diagnostics('src/marked.erl'), [{ message: /byte.order mark/ }]);
  t.match(await editor.diagnostics('src/new.erl'), [{ code: 'unused-vars' }]);
  t.match(await editor.diagnostics('bin/tool'), [{ code: 'unused-vars' }]);
  t.same(await editor.diagnostics('src/grammar.yrl'), []);
  await editor.close('src/new.erl');
  t.ok(await editor.diagnostics('src/new.erl', CLEAN));
});

t.test('files of terms are checked as a run checks them', async (t) => {
  const editor = await startEditor(t, {
    'rebar.config': '{deps, []}.\n',
    '.erlintrc': { rules: { 'style/no-branch-dependency': 'warn' } },
    'src/a.app.src': '{application, a, []}.\n',
    [M]: moduleWith('m', 'f(X) -> X.'),
  });
  await editor.open(M);
  await editor.open('web.config', '<configuration/>');
  await editor.open('rebar.config.script', 'CONFIG.');
  await editor.open('rebar.config');
  await editor.open('src/a.app.src');
  await editor.replace('rebar.config', '[]', '[{a, {git, "https://example.org/a", {branch, "main"}}}]');
  await editor.replace('src/a.app.src', '[]', '[');
  t.match(await editor.diagnostics('rebar.config'), [{ code: 'style/no-branch-dependency' }]);
  t.match(await editor.diagnostics('src/a.app.src'), [{ severity: 1 }]);
  for (const name of ['web.config', 'rebar.config.script', M])
    t.same(await editor.diagnostics(name), [], name);
});

t.test('quick fixes, fix-all and hover', async (t) => {
  const patterns = {
    empty: { match: 'length(_@L) == 0', message: 'compare with []', fix: '_@L =:= []' },
    risky: { match: 'hd(_@L)', message: 'may fail', fix: 'safe_hd(_@L)', unsafe: true },
  };
  const editor = await startEditor(t, { '.erlintrc': { patterns } });
  await editor.open(M, moduleWith('m', 'f({"😀", A, B, L}) ->\n    {hd(L), "😀", length(L) == 0}.'));
  t.match(await editor.hover(M, 'A,'), { contents: { kind: 'markdown', value: /^# unused-vars\n\n\S/ } });
  t.equal(await editor.hover(M, '-export'), null);
  t.match(await editor.actions(M, 'hd', ['quickfix']), [
    { title: /\(unsafe\)$/, isPreferred: false },
    { title: /^Disable/ },
  ]);

  await editor.apply(M, 'A,', /_A/);
  t.match(editor.text(M), 'f({"😀", _A, B, L})');
  await editor.apply(M, '-module', /all safe/, ['source.fixAll']);
  t.equal(editor.text(M), moduleWith('m', 'f({"😀", _A, _B, L}) ->\n    {hd(L), "😀", L =:= []}.'));
  t.same(await editor.actions(M, '-module'), []);
});

t.test('"disable on this line" silences just that, wherever the line is', async (t) => {
  const editor = await startEditor(t, {});
  const lines = ['f(X) ->', '\t{fun(X) -> ok end, X, "two', 'lines", fun(Y) -> ok end}.'];
  await editor.open(M, moduleWith('m', lines.join('\n')).replaceAll('\n', '\r\n'));
  await editor.apply(M, 'X) -> ok', /Disable unused-vars/);
  await editor.apply(M, 'X) -> ok', /Disable shadow-vars/);
  t.equal((await editor.diagnostics(M)).length, 1);
  await editor.apply(M, 'Y', /Disable unused-vars/);
  t.same(editor.text(M).split('\r\n').slice(2, -1), [
    lines[0],
    '\t%% erlint-disable-next-line unused-vars, shadow-vars',
    lines[1],
    `${lines[2]} % erlint-disable-line unused-vars`,
  ]);
  t.same(await editor.diagnostics(M), []);
});

t.test('the configuration and local rules are reloaded, and their faults shown', async (t) => {
  const editor = await startEditor(t, { [M]: moduleWith('m', 'f(X) -> abs(X).') });
  const after = async (files, pattern: RegExp) => {
    writeFiles(editor.root, files);
    t.ok(await editor.diagnostics(M, pattern), String(pattern));
  };
  await editor.open(M);
  await after({}, CLEAN);
  await after({ '.erlintrc': { plugins: ['./lint/pack.ts'] } }, /cannot find the plugin/);
  t.match(editor.messages, ['erlint: .erlintrc: plugins[0]']);
  await after(
    { 'lint/pack.ts': `import { say } from './say.js'; export default ${packSource('team', 'say()')}` },
    /failed to load/,
  );
  await after(
    { 'lint/say.ts': 'export const say = () => (console.log("noise"), "first");' },
    /^team\/calls: first$/,
  );
  await after({ 'lint/say.ts': 'export const say = () => "second";' }, /^team\/calls: second$/);
  await after(
    { 'lint/say.ts': 'export const say = () => { throw new Error("oops"); };' },
    /team\/calls.*oops/,
  );
  rmSync(join(editor.root, '.erlintrc'));
  await after({}, CLEAN);
});

t.test('--no-config runs none of the project', async (t) => {
  const files = { 'erlint.config.js': 'process.exit(3);', [M]: moduleWith('m', 'f(X) -> ok.') };
  const editor = await startEditor(t, files, ['--no-config']);
  await editor.open(M);
  t.match(await editor.diagnostics(M), [{ code: 'unused-vars', tags: [1] }]);
});
