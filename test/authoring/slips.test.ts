import { spawn } from 'node:child_process';
import { once } from 'node:events';
import t from 'tap';
import { bareEnvironment, ERLINT, erlint } from '../support/command.js';
import { tempFolder } from '../support/folder.js';

const MODULE = '-module(m).\n-export([f/0]).\nf() -> timer:sleep(1).\n';

/** A project whose rules have these `create`s. That of the first is on line 2 of `team.js`. */
function projectWith(t, creates: Record<string, string>, bad = '') {
  const rules = Object.entries(creates).map(
    ([name, create]) =>
      `${name}: { docs: { summary: 'A probe.', ${bad} }, level: 'warn', messages: { found: () => 'found' }, create: ${create} },`,
  );
  return tempFolder(t, {
    '.erlintrc': { plugins: ['./team.js'] },
    'team.js': `export default { name: 'team', rules: {\n${rules.join('\n')}\n} };\n`,
    'm.erl': MODULE,
  });
}

t.test('a visitor that is never called is a notice in a run, and a failure in the tester', async (t) => {
  const cwd = projectWith(
    t,
    {
      a: `({ report }) => ({ call: (node) => report(node, 'found'), Call() {}, 'CallExpression:exit'() {} })`,
      b: '() => ({ macroUse() {} })',
      c: 'async () => ({})',
    },
    `bad: 'f() -> g().', good: 'f() -> ok.'`,
  );
  const stderr = [
    'team/a has a visitor "Call" that is never called; the nearest name is "call"',
    'team/a has a visitor "CallExpression:exit" that is never called; the nearest name is "call:exit"',
    `team/b has a visitor "macroUse" that is never called; it needs reads: 'written'`,
    'team/c has an async create, so none of its visitors is called',
  ].map((notice) => `erlint: the rule ${notice}\n`);
  for (const run of ['first', 'cached'])
    t.match(erlint([], { cwd }), { status: 0, stdout: 'team/a', stderr: stderr.join('') }, run);
  t.match(erlint(['test-rules'], { cwd }), { status: 1, stdout: 'team/a has a visitor "Call"' });
});

t.test("misuse of the SDK names the author's line and what was expected", async (t) => {
  const slips = [
    [`report({ node, message: 'found' })`, 'not in an object as in ESLint'],
    [`report(node.nothing, 'found')`, 'expected a node, a span or context.source first, found undefined'],
    [`report(node, 'Do not sleep')`, 'expected a key of its messages: found'],
    [`report(node, 'found', {}, { fix: (fixer) => fixer })`, '"fix" expected { title, safe, edits'],
    ['textOf(node.args)', 'textOf expected a node or a span, found an array'],
    ['evaluate(node.args[1])', 'evaluate expected a node or a span, found undefined'],
  ];
  const creates = slips.map(([code], index) => [`r${index}`, `(c) => ({ call: (node) => c.${code} })`]);
  const { status, stderr } = erlint([], { cwd: projectWith(t, Object.fromEntries(creates)) });
  t.equal(status, 2);
  const failures = stderr.split('erlint: ').slice(1);
  for (const [index, [, expected]] of slips.entries()) {
    t.match(failures[index], expected);
    t.match(failures[index], `team.js:${index + 2}:`);
  }
});

t.test('a rule that hangs is named with its file, after a while and on Ctrl-C', async (t) => {
  const cwd = projectWith(t, {
    fine: '() => ({ call() {} })',
    stuck: '() => ({ call() { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); } })',
  });
  const child = spawn(process.execPath, [ERLINT], { cwd, env: bareEnvironment(cwd) });
  t.teardown(() => child.kill('SIGKILL'));
  let stderr = '';
  child.stderr
    .on('data', (text) => (stderr += text))
    .once('data', () => setTimeout(() => child.kill('SIGINT'), 100));
  const [, signal] = await once(child, 'close');
  t.equal(signal, 'SIGINT');
  t.match(stderr, 'the rule team/stuck has been at work on m.erl for 4 s');
  t.match(stderr, 'interrupted while the rule team/stuck was at work on m.erl');
});

t.test('a plain variable in a pattern gets a hint', async (t) => {
  const patterns = {
    slip: { match: 'timer:sleep(Ms)', message: 'no' },
    meant: { match: 'log(_@Format, Password, ?MODULE)', message: 'no' },
  };
  const cwd = tempFolder(t, { '.erlintrc': { patterns }, 'm.erl': MODULE });
  t.match(erlint([], { cwd }).stderr, /^erlint: .erlintrc: patterns.slip.match: Ms [^\n]* write _@Ms\n$/);
  t.match(erlint(['search', 'timer:sleep(_)'], { cwd }).stderr, 'write _@_');
});

t.test('a fix that is thrown away gives the first cause, and is not offered again', async (t) => {
  const patterns = { log: { match: 'timer:sleep(_@Ms)', message: 'no', fix: '?WAIT(_@Ms)' } };
  const cwd = tempFolder(t, { '.erlintrc': { patterns }, 'm.erl': MODULE });
  const { stdout, stderr } = erlint(['--fix', '--unsafe-fixes'], { cwd });
  t.match(stderr, /thrown away[^\n]*WAIT/);
  t.match(stdout, 'pattern/log');
  t.notMatch(stdout, 'can be fixed');
});

t.test('a second configuration in a folder gets a notice', async (t) => {
  const manifest = { devDependencies: { erlint: '^0.1.0' } };
  const cwd = tempFolder(t, {
    '.erlintrc': {},
    '.erlintrc.yml': '',
    'package.json': manifest,
    'm.erl': MODULE,
  });
  t.has(erlint([], { cwd }), {
    status: 0,
    stderr: 'erlint: .erlintrc.yml: is not used, because .erlintrc comes first in its folder\n',
  });
});
