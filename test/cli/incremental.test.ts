import { spawn } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { lint } from 'erlint';
import fc from 'fast-check';
import t from 'tap';
import { bareEnvironment, erlint, ERLINT, erlintJson } from '../support/command.js';
import { tempFolder, writeFiles } from '../support/folder.js';
import { moduleOf, PROBE } from './probe.js';

/** The lines that the probe has logged since the last call: one for each time that a module with `trace` was linted. */
function takeTrace(cwd) {
  const path = join(cwd, 'trace.log');
  const lines = existsSync(path) ? readFileSync(path, 'utf8').trimEnd().split('\n') : [];
  rmSync(path, { force: true });
  return lines;
}

const namesIn = (trace) => trace.map((line) => basename(line)).sort();

function entriesIn(cache) {
  const project = join(
    cache,
    readdirSync(cache).find((name) => name.endsWith('.erlint-entries')),
  );
  return readdirSync(project).map((name) => join(project, name));
}

function tracedModules(count) {
  const body = (i) => `-include("h.hrl").\nf(X) -> {trace, g(1), ${'old, '.repeat(i)}ok}.`;
  const modules = Array.from({ length: count }, (_, i) => [`m${i}.erl`, moduleOf(`m${i}`, body(i))]);
  return { ...PROBE, 'h.hrl': 'g(X) -> ok.\n', ...Object.fromEntries(modules) };
}

t.test('the report is the same on any number of threads, and a small run needs one', async (t) => {
  const cwd = tempFolder(t, tracedModules(9));
  const run = (...args) => erlint(['--no-cache', '--format', 'json', ...args], { cwd });
  const alone = run();
  t.same(new Set(takeTrace(cwd).map((line) => line.split(' ')[0])), new Set(['main']));
  t.same(run('--jobs', '3'), alone);
  const trace = takeTrace(cwd);
  t.equal(trace.length, 9);
  t.ok(trace.filter((line) => line.startsWith('worker')).length >= 2);
});

t.test('a worker that dies fails its file alone', async (t) => {
  const padded = (name, atom, size) => moduleOf(name, `f(X) -> ${atom}. %${'-'.repeat(size)}`);
  // The second biggest file is the worker's first.
  const cwd = tempFolder(t, {
    ...PROBE,
    'a.erl': padded('a', 'ok', 99),
    'b.erl': padded('b', 'quit', 50),
    'c.erl': padded('c', 'ok', 1),
  });
  t.match(erlint(['--jobs', '2', '--format', 'erlc'], { cwd }), {
    status: 2,
    stdout: /^a.erl:3:3.*\nc.erl:3:3.*\n$/,
    stderr: /b.erl: a plugin ended the thread/,
  });
});

t.test('--timing names the phases and the rules, cached or not', async (t) => {
  const cwd = tempFolder(t, tracedModules(1));
  erlint([], { cwd });
  t.match(erlint(['--timing'], { cwd }).stderr, /^parse +[\d.]+ +[\d.]+%$[^]*^probe\/rename +[\d.]+/m);
});

t.test('the cache spares what has not changed, and bears damage', async (t) => {
  const cwd = tempFolder(t, tracedModules(2));
  const folder = join(cwd, '.cache/erlint');
  const expected = erlint(['--no-cache'], { cwd });
  takeTrace(cwd);
  const linted = (env) => {
    t.same(erlint([], { cwd, env }), expected);
    return namesIn(takeTrace(cwd));
  };
  const all = ['m0.erl', 'm1.erl'];
  t.same(linted(), all);
  t.same(linted(), []);
  writeFiles(cwd, { 'm1.erl': `${readFileSync(join(cwd, 'm1.erl'), 'utf8')}%% edited\n` });
  t.same(linted(), ['m1.erl']);

  for (const damage of [(text) => text.slice(0, -20), (text) => text.replaceAll('"line":4', '"line":5')]) {
    for (const file of entriesIn(folder)) writeFileSync(file, damage(readFileSync(file, 'utf8')));
    t.same(linted(), all);
  }
  t.same(linted({ ERLINT_CACHE_DIR: join(cwd, 'h.hrl/cannot-be') }), all);
  t.equal(readFileSync(join(folder, '.gitignore'), 'utf8'), '*\n');
});

t.test('the cache writes only what changed, and drops what is gone', async (t) => {
  const names = ['m1', 'm2', 'm3', 'm4'];
  const cwd = tempFolder(
    t,
    Object.fromEntries(names.map((name) => [`${name}.erl`, moduleOf(name, 'f(X) -> ok.')])),
  );
  const env = { ERLINT_CACHE_DIR: tempFolder(t) };
  const writtenBy = (...args) => {
    for (const file of entriesIn(env.ERLINT_CACHE_DIR)) utimesSync(file, 2e9, 2e9);
    erlint(args, { cwd, env });
    return entriesIn(env.ERLINT_CACHE_DIR).filter((file) => statSync(file).mtimeMs !== 2e12).length;
  };
  erlint([], { cwd, env });
  t.equal(writtenBy(), 0);
  t.equal(writtenBy('m1.erl'), 0);
  writeFiles(cwd, { 'm1.erl': moduleOf('m1', 'f(_) -> ok.') });
  t.equal(writtenBy('m1.erl'), 1);

  const before = entriesIn(env.ERLINT_CACHE_DIR).length;
  for (const name of ['m2.erl', 'm3.erl']) rmSync(join(cwd, name));
  erlint([], { cwd, env });
  t.equal(entriesIn(env.ERLINT_CACHE_DIR).length, before - 2);
});

t.test('what only a worker has read still renews the run', async (t) => {
  const includes = Array.from({ length: 10 }, (_, index) => `{i, "inc${index}"}`);
  const modules = Array.from({ length: 6 }, (_, index) => [
    `src/m${index}.erl`,
    moduleOf(`m${index}`, `-include("h${index}.hrl").\nf(X) -> ?VALUE.`),
  ]);
  const headers = modules.map((_, index) => [`inc9/h${index}.hrl`, '-define(VALUE, X).']);
  const cwd = tempFolder(t, {
    'rebar.config': `{erl_opts, [${includes.join()}]}.`,
    ...Object.fromEntries([...modules, ...headers]),
  });
  const env = { ERLINT_CACHE_DIR: tempFolder(t) };
  const unused = () => erlintJson(['--jobs', '2'], { cwd, env }).findings.length;
  t.equal(unused(), 0);
  for (const index of [1, 2, 3]) {
    const before = unused();
    writeFiles(cwd, { [`inc${index}/h${index}.hrl`]: '-define(VALUE, 1).' });
    t.ok(unused() > before, 'a header that comes earlier on the path');
  }
});

const plugin = (text) => `export default { name: 'p', rules: { r: { docs: { summary: 'S.' }, level: 'warn',
  messages: { m: () => '${text}' }, create: (context) => ({ module: () => context.report(context.source, 'm') }) } } };`;

/** What each file can be. The first is what it starts as, and `null` is absent. */
const VERSIONS = {
  'src/a.erl': ['?VALUE', 'b:f(X)', '?OTP_RELEASE div ?N'].map((body) =>
    moduleOf('a', `-behaviour(b).\n-include("h.hrl").\nf(X) -> ${body}.`),
  ),
  'src/b.erl': [
    moduleOf('b', '-callback f(1) -> 1.\nf(X) -> X.'),
    moduleOf('b', '-callback g(1) -> 1.\nf(X) -> X.'),
    '-module(b).',
    null,
  ],
  'src/c.erl': [moduleOf('c', '-include_lib("dep/include/d.hrl").\nf(X) -> maybe ?D end.'), null],
  'src/h.hrl': [null, '-define(VALUE, Z).'],
  'include/h.hrl': ['-include("inner.hrl").', '-define(VALUE, X).', '-define(VALUE, Y).', null],
  'include/inner.hrl': ['-define(VALUE, X).', '-define(VALUE, 1).', null],
  'other/inner.hrl': [null, '-define(VALUE, W).'],
  '_checkouts/dep/src/dep.app.src': ['{application, dep, []}.', null],
  '_checkouts/dep/include/d.hrl': ['-define(D, X).', '-define(D, 1).', null],
  'rebar.config': [
    '',
    '{erl_opts, [{d, \'N\', 1}, {i, "other"}]}.',
    `{erl_opts, [${[1, 2, 3, 4, 5, 6, 7].map((n) => `{i, "none${n}"}`).join()}, {i, "other"}]}.`,
    '{erl_opts, [nowarn_unused_vars]}.',
    '{erl_opts, [warnings_as_errors]}.',
  ],
  '.tool-versions': [null, 'erlang 26.2'],
  '.erlintrc': [{ plugins: ['./p.mjs'] }, { rules: { 'unused-vars': 'error' } }, { otp: 25 }, null],
  'src/.erlintrc': [null, { rules: { 'undefined-behaviour-func': 'off' } }],
  'p.mjs': [plugin('one'), plugin('two')],
};

function setVersion(cwd, path, content) {
  if (content === null) return rmSync(join(cwd, path), { force: true });
  writeFiles(cwd, { [path]: content });
  // Nothing may be told from the time.
  utimesSync(join(cwd, path), 1e9, 1e9);
}

t.test('after any edits the cached report equals the uncached one', async (t) => {
  const edit = fc.oneof(
    ...Object.entries(VERSIONS).map(([path, versions]) =>
      fc.tuple(fc.constant(path), fc.constantFrom(...versions)),
    ),
  );
  const flags = fc.oneof(
    { weight: 6, arbitrary: fc.constant({}) },
    fc.constantFrom(
      { defines: ['N=2'] },
      { otp: 26 },
      { rules: { 'unused-vars': 'off' } },
      { includePaths: ['other'] },
      { paths: ['src/a.erl'] },
    ),
  );
  process.env.XDG_CACHE_HOME = tempFolder(t);
  const reports = new Set();
  const property = fc.asyncProperty(
    fc.array(fc.tuple(edit, flags), { minLength: 25, maxLength: 25 }),
    async (steps) => {
      const cwd = tempFolder(t);
      for (const [path, [first]] of Object.entries(VERSIONS)) setVersion(cwd, path, first);
      for (const [[path, content], options] of steps) {
        setVersion(cwd, path, content);
        const report = async (cache) =>
          JSON.stringify(await lint({ ...options, cwd, otpRoot: 'none', cache }));
        const cached = await report(true);
        if (cached !== (await report(false))) return false;
        reports.add(cached);
      }
      return true;
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 12 });
  t.ok(reports.size > 30, 'the edits mattered');
  t.equal(
    readdirSync(join(process.env.XDG_CACHE_HOME, 'erlint')).filter((name) => name.endsWith('.erlint-entries'))
      .length,
    12,
  );
});

t.test('--watch lints what a change affects', async (t) => {
  const cwd = tempFolder(t, { ...tracedModules(2), 'lone.erl': moduleOf('lone', 'f(_) -> trace.') });
  const staging = tempFolder(t);
  const args = ['--watch', '--no-cache', '--jobs', '2', '--format', 'json'];
  const child = spawn(process.execPath, [ERLINT, ...args], { cwd, env: bareEnvironment(cwd) });
  t.teardown(() => child.kill());
  const [reports, asides] = [child.stdout, child.stderr].map((input) =>
    createInterface({ input })[Symbol.asyncIterator](),
  );
  const nextLine = async (lines) => (await lines.next()).value;
  const nextRun = async () => {
    const { files } = JSON.parse(await nextLine(reports));
    t.match(await nextLine(asides), /watching for changes/);
    const rules = new Set(files.flatMap(({ diagnostics }) => diagnostics.map(({ rule }) => rule)));
    return { linted: namesIn(takeTrace(cwd)), rules: [...rules].sort() };
  };
  // As editors do, and so that erlint never sees half a file.
  const save = (path, content) => {
    writeFiles(staging, { file: content });
    renameSync(join(staging, 'file'), join(cwd, path));
  };

  t.same(await nextRun(), {
    linted: ['lone.erl', 'm0.erl', 'm1.erl'],
    rules: ['probe/rename', 'unused-vars'],
  });
  save('h.hrl', 'g(_) -> Y.\n');
  t.same(await nextRun(), {
    linted: ['m0.erl', 'm1.erl'],
    rules: ['probe/rename', 'unbound-var', 'unused-vars'],
  });
  mkdirSync(join(cwd, 'new'));
  save('new/n.erl', moduleOf('n', 'f(_) -> trace.'));
  t.same((await nextRun()).linted, ['n.erl']);
  save('.erlintrc', { rulez: {} });
  t.match(await nextLine(asides), /rulez: unknown key/);
  await nextLine(asides);
  save('.erlintrc', { rules: { 'unused-vars': 'off' } });
  t.same((await nextRun()).rules, ['unbound-var']);
});
