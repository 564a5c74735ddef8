import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { erlint, erlintJson } from '../support/command.js';
import { tempFolder } from '../support/folder.js';

const HEAD = '-module(m).\n-export([f/1]).\n';
const LATER = /nomatch|failed|ignored|missing-doc/;

function project(t, code: string, files = {}) {
  const app = '{application, m, [{vsn, "1"}]}.\n';
  return tempFolder(t, { 'rebar.config': '', 'src/m.app.src': app, 'src/m.erl': HEAD + code, ...files });
}

const later = (cwd: string, ...args: string[]) =>
  erlintJson(['--no-cache', ...args], { cwd }).findings.filter((finding) => LATER.test(finding));

t.test(
  'a project run has the later warnings beside an error, and rules and options switch them',
  async (t) => {
    const code = 'f(_) -> Unbound;\nf(a) -> 1 + a.\ng() -> 1 + a.\n';
    t.same(later(project(t, code)), ['src/m.erl:4:1 warning nomatch', 'src/m.erl:5:10 warning failed']);
    const quiet = project(t, code, { 'rebar.config': '{erl_opts, [nowarn_opportunistic]}.\n' });
    t.same(later(quiet, '--rule', 'failed=error'), ['src/m.erl:5:10 error failed']);
  },
);

t.test('a macro that a missing header may define otherwise is not judged', async (t) => {
  const code = '-ifndef(B).\n-define(B, 1).\n-endif.\nf(1) -> a;\nf(?B) -> b.\ng(_) -> a;\ng(1) -> b.\n';
  const withDependency = project(t, `-include_lib("dep/include/dep.hrl").\n${code}`, {
    'rebar.config': '{deps, [dep]}.\n',
  });
  t.same(later(withDependency), ['src/m.erl:10:1 warning nomatch']);
});

t.test('--fix removes the copy of a clause, and leaves one that differs', async (t) => {
  const cwd = project(t, 'f(a) -> 1;\nf(a) -> 1;\nf(b) -> 2;\nf(b) -> 3.\n');
  erlint(['--no-cache', '--fix'], { cwd });
  t.equal(readFileSync(join(cwd, 'src/m.erl'), 'utf8'), `${HEAD}f(a) -> 1;\nf(b) -> 2;\nf(b) -> 3.\n`);
});
