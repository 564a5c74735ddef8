import { spawnSync } from 'node:child_process';
import { chmodSync, chownSync, linkSync, readdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch, parsePatch } from 'diff';
import t from 'tap';
import { bareEnvironment, ERLINT, erlint, erlintJson } from '../support/command.js';
import { tempFolder, writeFiles } from '../support/folder.js';
import { moduleOf } from './probe.js';

const read = (cwd, path) => readFileSync(join(cwd, path), 'utf8');
const recorded = (cwd) => JSON.parse(read(cwd, 'erlint-baseline.json')).files;
const [UNUSED, MENDED] = [moduleOf('m', 'f(X) -> ok.'), moduleOf('m', 'f(_X) -> ok.')];

/** Runs the command after `setup`, which may tamper with `fs`. */
function erlintAfter(setup: string, args: string[], cwd: string) {
  const code = `const fs = require('node:fs'); ${setup}; require('node:module').syncBuiltinESMExports();`;
  writeFiles(cwd, { 'setup.cjs': code });
  const command = ['--require', './setup.cjs', ERLINT, '--no-cache', ...args];
  return spawnSync(process.execPath, command, { cwd, env: bareEnvironment(cwd), encoding: 'utf8' });
}

t.test('a fixed file keeps its hard links, whether it grows or shrinks', async (t) => {
  const twice = moduleOf('n', '-export([f/1]).\nf(_) -> ok.');
  const cwd = tempFolder(t, { 'm.erl': UNUSED, 'n.erl': twice });
  for (const name of ['m', 'n']) linkSync(join(cwd, `${name}.erl`), join(cwd, `${name}.twin`));
  erlint(['--fix'], { cwd });
  t.same([read(cwd, 'm.twin'), read(cwd, 'n.twin')], [MENDED, moduleOf('n', 'f(_) -> ok.')]);
});

t.test('a fixed file keeps its owner and group', async (t) => {
  const cwd = tempFolder(t, { 'm.erl': UNUSED });
  const path = join(cwd, 'm.erl');
  if (process.getuid?.() === 0) chownSync(path, 1234, 5678);
  const { uid, gid } = statSync(path);
  erlint(['--fix'], { cwd });
  t.has(statSync(path), { uid, gid });

  writeFiles(cwd, { 'm.erl': UNUSED });
  const { ino } = statSync(path);
  const refusal = `fs.chownSync = () => { throw Object.assign(new Error(), { code: 'EPERM' }); }`;
  erlintAfter(refusal, ['--fix'], cwd);
  t.same([read(cwd, 'm.erl'), statSync(path).ino], [MENDED, ino], 'where a new file cannot have them');
});

t.test('a read-only file is left alone', async (t) => {
  const cwd = tempFolder(t, { 'm.erl': UNUSED });
  chmodSync(join(cwd, 'm.erl'), 0o444);
  t.match(erlint(['--fix'], { cwd }), { status: 0, stderr: 'm.erl: not fixed, because it is read-only' });
  t.equal(read(cwd, 'm.erl'), UNUSED);
});

t.test('Ctrl-C in the middle of a write ends the run and leaves no temporary file', async (t) => {
  const cwd = tempFolder(t, { 'm.erl': UNUSED });
  const interrupt = `const { renameSync } = fs;
    fs.renameSync = (...paths) => { process.kill(process.pid, 'SIGINT'); renameSync(...paths); }`;
  t.equal(erlintAfter(interrupt, ['--fix'], cwd).signal, 'SIGINT');
  t.same(readdirSync(cwd), ['m.erl', 'setup.cjs']);
  t.equal(read(cwd, 'm.erl'), MENDED);
});

t.test('a baseline follows the lines that fixes change', async (t) => {
  const before = moduleOf('m', '-export([f/1]).\nf(X) -> {"😀", timer:sleep(1), lists:nothing()}.');
  const rules = { 'restricted-calls': ['error', { calls: [{ match: 'timer:sleep/1' }] }] };
  const cwd = tempFolder(t, { '.erlintrc.json': { rules }, 'm.erl': before });
  erlint(['baseline'], { cwd });
  const baseline = read(cwd, 'erlint-baseline.json');

  const piped = erlint(['--fix', '--stdin-filename', 'm.erl'], { cwd, input: before });
  t.match(piped, { status: 0, stdout: before, stderr: 'its baseline would have to change too' });
  chmodSync(join(cwd, 'erlint-baseline.json'), 0o444);
  t.match(erlint(['--fix'], { cwd }).stderr, 'would have to change too, and it is read-only');
  t.equal(read(cwd, 'm.erl'), before);
  chmodSync(join(cwd, 'erlint-baseline.json'), 0o644);

  const [, patch] = parsePatch(erlint(['--diff'], { cwd }).stdout);
  t.same(erlintJson(['--fix'], { cwd }).findings, []);
  t.match(read(cwd, 'm.erl'), 'f(_X)');
  t.equal(erlintJson(['--no-baseline'], { cwd }).findings.length, 2);
  t.equal(read(cwd, 'erlint-baseline.json'), applyPatch(baseline, patch));
});

t.test('a fix neither hides a new finding nor rewrites a baseline for nothing', async (t) => {
  const cwd = tempFolder(t, { 'm.erl': moduleOf('m', 'f(X) ->\nok.') });
  erlint(['baseline'], { cwd });
  const baseline = read(cwd, 'erlint-baseline.json');
  writeFiles(cwd, { 'm.erl': moduleOf('m', 'f(X) ->\nok.\ng(Y) -> ok.') });
  t.same(erlintJson(['--fix'], { cwd }).findings, ['m.erl:5:1 warning unused-function']);
  t.equal(read(cwd, 'erlint-baseline.json'), baseline);
});

t.test('pruning keeps the entries of code that could not be checked', async (t) => {
  const cwd = tempFolder(t, {
    'rebar.config': '{deps, [dep]}.',
    '_build/default/lib/dep/src/dep.app.src': '{application, dep, []}.',
    '_build/default/lib/dep/include/d.hrl': '-define(D, 1).',
    'src/needs.erl': moduleOf('needs', '-include_lib("dep/include/d.hrl").\nf(X) -> ?D.'),
    'src/branch.erl': moduleOf('branch', '-ifdef(A).\nf(X) -> a.\n-else.\nf(_) -> b.\n-endif.'),
    'src/broken.erl': moduleOf('broken', 'f(X) ->\nok.'),
    'src/called.erl': moduleOf('called', 'f(_) -> ok.\ng() -> ok.'),
  });
  erlint(['baseline', '-D', 'A'], { cwd });
  const { 'src/called.erl': mended, ...others } = recorded(cwd);
  t.same([mended, Object.keys(others).length], [{ 'unused-function': ['g() -> ok.'] }, 3]);

  renameSync(join(cwd, '_build'), join(cwd, '.away'));
  writeFiles(cwd, {
    'src/broken.erl': moduleOf('broken', 'f(X) ->\nok ok.'),
    'src/called.erl': moduleOf('called', 'f(_) -> g().\ng() -> ok.'),
  });
  t.match(erlint(['baseline', '--prune'], { cwd }).stdout, /1 removed[^]*keeps 3 problems/);
  t.same(recorded(cwd), others);
});

t.test('a configuration or a baseline in Latin-1 or UTF-16 is read as it was meant', async (t) => {
  const json = '{ "ignores": ["café/**"] }';
  const wide = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const baseline = JSON.stringify({ version: 1, files: { 'é.erl': { 'unused-vars': ['f(X) -> ok.'] } } });
  for (const [name, config, entries] of [
    ['.erlintrc.json', Buffer.from(json, 'latin1'), Buffer.from(baseline, 'latin1')],
    ['.erlintrc.yaml', wide(json), wide(baseline).swap16()],
    ['.erlintrc', Buffer.concat([Buffer.from('// é\n', 'latin1'), Buffer.from(json)]), wide(baseline)],
    ['erlint.config.cjs', Buffer.from(`module.exports = ${json};`, 'latin1'), baseline],
  ] as const) {
    const sources = { 'café/x.erl': 'bad', 'é.erl': moduleOf('é', 'f(X) -> ok.') };
    const cwd = tempFolder(t, { ...sources, [name]: config, 'erlint-baseline.json': entries });
    t.same(erlintJson([], { cwd }).findings, [], name);
  }
});

t.test('a patch quotes file names as git does', async (t) => {
  const cwd = tempFolder(t, { 'a b.erl': UNUSED, 'c\n"é\x1b.erl': UNUSED });
  t.same(erlint(['--diff'], { cwd }).stdout.match(/^--- .*/gm), [
    '--- a/a b.erl\t',
    String.raw`--- "a/c\n\"\303\251\033.erl"`,
  ]);
});

t.test('a folder that cannot be made is an error for a report, and no matter for the cache', async (t) => {
  const cwd = tempFolder(t, { 'm.erl': MENDED });
  const place = process.platform === 'linux' ? '/proc/x/y' : 'm.erl/x/y';
  t.match(erlint(['-o', place], { cwd }), { status: 2, stderr: `${place}: cannot write the report` });
  t.equal(erlint([], { cwd, env: { ERLINT_CACHE_DIR: place } }).status, 0);
});
