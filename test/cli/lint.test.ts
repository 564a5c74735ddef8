import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { ErlintError, lint } from 'erlint';
import t from 'tap';
import { bareEnvironment, erlint, ERLINT, erlintJson } from '../support/command.js';
import { codeBlock } from '../support/docs.js';
import { REPOSITORY, tempFolder } from '../support/folder.js';
import { moduleOf, PROBE } from './probe.js';

const MODULES = {
  'clean.erl': moduleOf('clean', 'f(X) -> X.'),
  'warns.erl': moduleOf('warns', 'f(X) -> ok.'),
  'fails.erl': moduleOf('fails', 'f(X) -> Y.'),
};

/** The lines of the erlc format, without their messages. */
const places = (stdout) => stdout.match(/^\S+:( Warning:)?/gm) ?? [];

t.test('the exit status follows errors, warnings and their limit', async (t) => {
  const cwd = tempFolder(t, MODULES);
  const status = (...args) => erlint(args, { cwd }).status;
  t.equal(status('clean.erl', '--max-warnings', '0'), 0);
  t.equal(status('warns.erl', '--max-warnings', '1'), 0);
  t.equal(status('warns.erl', '--max-warnings', '0', '--quiet'), 1);
  t.equal(status('warns.erl', '--rule', 'unused-vars=error'), 1);
  const { status: ofAll, report, findings } = erlintJson(['--quiet'], { cwd });
  t.equal(ofAll, 1);
  t.same(
    report.files.map(({ path }) => path),
    ['clean.erl', 'fails.erl', 'warns.erl'],
  );
  t.same(findings, ['fails.erl:3:9 error unbound-var']);
});

t.test('a mistake on the command line gets one line and status 2', async (t) => {
  const cwd = tempFolder(t, MODULES);
  for (const [args, message] of [
    [['nowhere'], /nowhere: no such file/],
    [['--frmat', 'json'], /unknown option '--frmat'.*--format/],
    [['--format', 'xml'], /expected one of pretty/],
    [['--otp', '17'], /expected one of 25/],
    [['--rule', 'unused-vars'], /expected NAME=off/],
    [['--jobs', '0'], /1 or more/],
    [['--unsafe-fixes'], /needs --fix/],
    [['-o', 'clean.erl/report'], /cannot write the report/],
    [['erlc', '-x', 'clean.erl'], /unknown option '-x'/],
    [['erlc', '+{a', 'clean.erl'], /not an Erlang term/],
  ]) {
    const { status, stdout, stderr } = erlint(args, { cwd });
    t.same([status, stdout, stderr.split('\n').length], [2, '', 2], args.join(' '));
    t.match(stderr, message);
  }
});

t.test("warnings_as_errors fails the run, unless the rule's level is set", async (t) => {
  const cwd = tempFolder(t, {
    'rebar.config': '{erl_opts, [warnings_as_errors]}.',
    'src/warns.erl': MODULES['warns.erl'],
  });
  t.match(erlintJson([], { cwd }), {
    status: 1,
    diagnostics: [{ severity: 'warning', treatedAsError: true }],
  });
  t.equal(erlint(['--rule', 'unused-vars=warn'], { cwd }).status, 0);
});

t.test("a header's finding comes once, and a header can be named", async (t) => {
  const includer = (name) => moduleOf(name, '-include("h.hrl").\nf(Unused) -> g(1).');
  const cwd = tempFolder(t, {
    'a.erl': includer('a'),
    'b.erl': includer('b'),
    'h.hrl': 'g(X) -> ok.\n',
    'lone.hrl': '',
  });
  const inHeader = 'h.hrl:1:3 warning unused-vars';
  t.same(erlintJson([], { cwd }).findings, [
    'a.erl:4:3 warning unused-vars',
    inHeader,
    'b.erl:4:3 warning unused-vars',
  ]);
  t.equal(erlintJson(['a.erl', 'h.hrl'], { cwd }).findings.length, 2);
  const named = erlintJson(['h.hrl', 'lone.hrl'], { cwd });
  t.same(named.findings, [inHeader]);
  t.match(named.stderr, /lone.hrl: checked on its own, because no module includes it/);
});

t.test('standard input stands for a file of the project', async (t) => {
  const cwd = tempFolder(t, { 'rebar.config': '', 'include/h.hrl': '-define(A, 1).' });
  const input = moduleOf('new', '-include("h.hrl").\nf(X) -> ?A.');
  t.same(erlintJson(['--stdin-filename', 'src/new.erl'], { cwd, input }).findings, [
    'src/new.erl:4:3 warning unused-vars',
  ]);
});

t.test('what goes wrong with one rule or file spares the others', async (t) => {
  const cwd = tempFolder(t, {
    ...PROBE,
    'a.erl': moduleOf('a', 'f(X) -> {log, boom}.'),
    'b.erl': moduleOf('b', 'f(X) -> recurse.'),
    'warns.erl': MODULES['warns.erl'],
  });
  const { status, findings, stderr } = erlintJson(['a.erl', 'b.erl', 'gone.erl', 'warns.erl'], { cwd });
  t.equal(status, 2);
  t.same(
    findings,
    ['a', 'b', 'warns'].map((name) => `${name}.erl:3:3 warning unused-vars`),
  );
  t.match(stderr, /a.erl:3:15: the rule probe\/misbehave of the pack probe failed: went off/);
  t.match(stderr, /b.erl:3:9: the rule probe\/misbehave .*call stack/);
  t.match(stderr, /gone.erl: no such file/);
  t.match(stderr, /^logged$/m);
});

t.test('a module too deep for the main stack is linted all the same', async (t) => {
  const cwd = tempFolder(t, { 'm.erl': moduleOf('m', `f(X) -> Y${' + X'.repeat(50_000)}.`) });
  t.same(erlintJson([], { cwd }).findings, ['m.erl:3:9 error unbound-var']);
});

t.test('a file too large to hold as text gets a finding', async (t) => {
  const cwd = tempFolder(t, { 'm.erl': '' });
  truncateSync(join(cwd, 'm.erl'), 2 ** 31);
  t.match(erlint([], { cwd }), { status: 1, stdout: /limit-exceeded/, stderr: /^$/ });
});

t.test('a reader that stops early causes no error', async (t) => {
  const variables = Array.from({ length: 3000 }, (_, i) => `V${i} = X,\n`).join('');
  const cwd = tempFolder(t, { 'm.erl': moduleOf('m', `f(X) -> ${variables} ok.`) });
  const child = spawn(process.execPath, [ERLINT], { cwd, env: bareEnvironment(cwd) });
  child.stdout.once('data', () => child.stdout.destroy());
  t.same(await Promise.all([text(child.stderr), once(child, 'exit')]), ['', [0, null]]);
});

t.test('erlint erlc has the lines and the exit status of erlc', async (t) => {
  const cwd = tempFolder(t, { ...MODULES, '.erlintrc': 'not even read' });
  for (const [args, status, lines, env] of [
    ['-o ebin -MMD +debug_info -Wall warns.erl', 0, ['warns.erl:3:3: Warning:']],
    [`${cwd}/fails.erl`, 1, ['fails.erl:3:9:', 'fails.erl:3:3: Warning:']],
    ['-W0 warns.erl', 0, []],
    ['-W0 +report_warnings warns.erl', 0, ['warns.erl:3:3: Warning:']],
    ['-W0 -Werror warns.erl', 1, ['warns.erl:3:3:']],
    ['warns.erl', 1, ['warns.erl:3:3:'], { ERL_COMPILER_OPTIONS: '[warnings_as_errors]' }],
    ['+{error_location,line} warns.erl', 0, ['warns.erl:3: Warning:']],
    ['-enable-feature no_such clean.erl', 1, ['clean.erl:']],
    ['gone.erl', 1, []],
  ]) {
    const run = erlint(['erlc', ...args.split(' ')], { cwd, env });
    t.same([run.status, places(run.stdout)], [status, lines], args);
  }
});

t.test('erlint erlc reads the abstract format', async (t) => {
  const cwd = tempFolder(t, {
    'm.abstr':
      '{attribute,1,module,m}.\n{function,{2,1},f,0,[{clause,{2,1},[],[],[{atom,{2,8},ok}]}]}.\n{eof,3}.\n',
    'bad.abstr': '{function,1,f}.\n',
  });
  const { status, findings, stderr } = erlintJson(['erlc', 'm.abstr', 'bad.abstr'], { cwd });
  t.same([status, findings], [1, ['m.abstr:2:1 warning unused-function']]);
  t.match(stderr, /^erlint: bad.abstr: form 1 is malformed.*\n$/);
});

t.test('the API', async (t) => {
  const cwd = tempFolder(t, { 'lint.mjs': codeBlock('docs/api.md', { label: 'lint.mjs' }), ...MODULES });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(REPOSITORY, join(cwd, 'node_modules/erlint'));
  const { stdout } = spawnSync(process.execPath, ['lint.mjs'], {
    cwd,
    env: bareEnvironment(cwd),
    encoding: 'utf8',
  });
  t.equal(stdout, codeBlock('docs/api.md', { label: 'output' }));

  const options = { cwd, cache: false, otpRoot: 'none' };
  t.same((await lint(options)).files, erlintJson([], { cwd }).report.files);
  for (const mistake of [{ config: { rules: { nothing: 'off' } } }, { otp: 17 }]) {
    t.ok((await lint({ ...options, ...mistake }).catch((error) => error)) instanceof ErlintError);
  }
  await lint({ ...options, paths: ['warns.erl'], fix: true });
  t.match(readFileSync(join(cwd, 'warns.erl'), 'utf8'), 'f(_X)');
});

t.test('the manual names every flag', async (t) => {
  const manual = readFileSync(join(REPOSITORY, 'docs/cli.md'), 'utf8');
  const flags = erlint(['--help'], { cwd: REPOSITORY }).stdout.match(/--[a-z-]+/g);
  t.same(
    flags.filter((flag) => !manual.includes(flag)),
    [],
  );
});
