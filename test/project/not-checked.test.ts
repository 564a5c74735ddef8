import t from 'tap';
import { erlint, erlintJson } from '../support/command.js';
import { codeBlock } from '../support/docs.js';
import { tempFolder } from '../support/folder.js';

const PAGE = 'docs/not-checked.md';
const GIZMO = '-include_lib("gizmo/include/gizmo.hrl").';

/** Its findings are `file:line rule`, with a `!` on those that fail the run. */
function lint(t, files, args = []) {
  const run = erlintJson(args, { cwd: tempFolder(t, files) });
  const found = run.diagnostics.map(
    ({ file, line, rule, severity, treatedAsError }) =>
      `${file.split('/').at(-1)}:${line} ${rule}${severity === 'error' || treatedAsError ? '!' : ''}`,
  );
  return { ...run, found };
}

t.test('the example in the manual', async (t) => {
  const files = Object.fromEntries(
    ['rebar.config', 'src/shop.erl'].map((name) => [name, codeBlock(PAGE, { label: name })]),
  );
  const command = 'erlint --otp 29 --format erlc';
  t.equal(
    erlint(command.split(' ').slice(1), { cwd: tempFolder(t, files) }).stdout,
    codeBlock(PAGE, { label: command }),
  );
});

t.test('every module that shares a cause is fixed', async (t) => {
  const module = (name) => `-module(${name}).\n-behaviour(gizmo_server).\n-export([f/0, f/0]).\nf() -> ok.\n`;
  const files = { 'rebar.config': '{deps, [gizmo]}.', 'src/a.erl': module('a'), 'src/b.erl': module('b') };
  t.same(lint(t, files, ['--fix']).found, ['a.erl:2 not-checked']);
});

t.test('a cause is said once and counted, and fails only the run of a team that wants it to', async (t) => {
  const cwd = tempFolder(t, {
    'rebar.config': '{erl_opts, [warnings_as_errors]}. {deps, [gizmo]}.',
    'src/a.erl': `-module(a).\n${GIZMO}\n-include_lib("gizmo/include/more.hrl").`,
    'src/b.erl': '-module(b).\n-behaviour(gizmo_server).',
    'src/c.erl': '-module(c).',
  });
  const { status, diagnostics, report } = erlintJson([], { cwd });
  t.equal(status, 0);
  t.equal(diagnostics.length, 1);
  t.match(diagnostics[0], { message: /gizmo has not been fetched \(2 modules\)/, help: /rebar3/ });
  t.match(report.counts, { checkedInPart: 2, leftOut: 0 });
  t.same(report.checkedInPart[1], { path: 'src/b.erl', reasons: ['gizmo has not been fetched'] });
  const strict = erlint(['--rule', 'not-checked=error', '--list-unchecked'], { cwd });
  t.equal(strict.status, 1);
  t.match(strict.stdout, 'src/a.erl: checked in part: gizmo has not been fetched\n');
  t.match(strict.stdout, /\(2 only in part\): 1 error/);
});

t.test('nothing that follows from an absent header is reported, and the rest is', async (t) => {
  const { found } = lint(t, {
    'rebar.config': '{deps, [gizmo]}.',
    'src/m.erl': `-module(m).
      -export([a/1, b/1, c/1, d/1, e/1, f/0, g/0, h/1, defined_there/0]).
      ${GIZMO}
      -type used_there() :: from_there().
      a(#item{id = Id, tags = [Tag]}) -> imported(Id, #item{id = Nope, _ = '_'}).
      b(List) -> ?FORALL(X, List, helper(X) when X > 1), fun(X) -> X end, Missing.
      c(?PACKET(Type, Body)) when ?IS_VALID(Type) -> io:format("a " ?TAG "~p", [Body, Body]), ?M:f(Body).
      d(State) -> try ?REPLY of ?OK -> <<1:?SIZE/?KIND>>; _ -> ?OK + 1 catch C:R ?STACK(S) -> {C, R, S} end.
      e(?REQUEST) -> BoundByIt.
      f() -> lists:revers(?LIST).
      g() -> case ?OK of ?OK -> Typo end.
      h(X) -> X X.
      helper(X) -> X.
      i(X) -> ?LOG(X), {ok, X.
      j(X) -> case X of ?CLAUSES; _ -> X end.
      k(X) -> try X catch ?CATCH(R) #{reason => R} end.`,
  });
  t.same(found.sort(), [
    'm.erl:10 xref/undefined-function',
    'm.erl:11 unbound-var!',
    'm.erl:12 syntax-error!',
    'm.erl:14 syntax-error!',
    'm.erl:3 not-checked',
    'm.erl:5 unbound-var!',
    'm.erl:5 unused-vars',
    'm.erl:6 unbound-var!',
  ]);
});

t.test('a branch that unknown options may rule out raises nothing but its own slips', async (t) => {
  const { found } = lint(
    t,
    {
      'rebar.config': '{erl_opts, [warnings_as_errors]}.',
      'rebar.config.script': "lists:keystore(erl_opts, 1, CONFIG, {erl_opts, [{d, 'MODERN'}]}).",
      'src/m.erl': `-module(m).
      -export([f/0, g/1]).
      -ifdef(MODERN).
      f() -> [Slip].
      -else.
      -error("too old").
      f() -> erlang:get_stacktrace(), Typo.
      -endif.
      g(Unused) -> ok.`,
    },
    ['--otp', '29'],
  );
  t.same(found, [
    'm.erl:1 not-checked',
    'm.erl:4 unbound-var',
    'm.erl:7 unbound-var!',
    'm.erl:9 unused-vars!',
  ]);
});

t.test('an assumed release fails no run by itself', async (t) => {
  const files = {
    'rebar.config': '{erl_opts, [warnings_as_errors]}.',
    'src/a.erl': '-module(a).\n-export([f/1]).\nf(G) -> catch G(erl_internal:old_bif(a, 1)).',
    // OTP 25 would lose this function to its syntax, which is no reason to doubt the error.
    'src/b.erl': '-module(b).\n-export([f/0]).\nf() -> {~"text", Typo}.',
  };
  const { found, diagnostics, report } = lint(t, files);
  t.same(found, ['a.erl:3 deprecated-catch', 'b.erl:3 unbound-var!']);
  t.match(diagnostics[0].assumption, 'OTP 29');
  t.equal(report.assumedRelease, 29);
  t.same(lint(t, files, ['--otp', '29', 'src/a.erl']).found, [
    'a.erl:3 deprecated-catch!',
    'a.erl:3 xref/undefined-function',
  ]);
});

t.test('one run checks the test build too', async (t) => {
  const { found } = lint(t, {
    'rebar.config': '{erl_opts, []}. {profiles, [{test, [{deps, [gizmo]}]}]}.',
    'src/a.erl': `-module(a).
      -export([f/1]).
      f(Unused) -> b:for_tests().
      -ifdef(TEST).
      -include_lib("eunit/include/eunit.hrl").
      f_test() -> ?assertEqual(b:for_tests(), b:nowhere(Typo)).
      -endif.`,
    'src/b.erl': `-module(b).
      -ifdef(TEST).
      ${GIZMO}
      -export([for_tests/0]).
      for_tests() -> ?GIZMO.
      -endif.`,
  });
  t.same(found.sort(), [
    'a.erl:3 unused-vars',
    'a.erl:3 xref/undefined-function',
    'a.erl:6 unbound-var!',
    'a.erl:6 xref/undefined-function',
    'b.erl:3 not-checked',
  ]);
});

t.test('xref says nothing that a macro from an unknown build could make untrue', async (t) => {
  const files = {
    'rebar.config': '{erl_opts, []}.',
    'src/hash.hrl': `-ifndef(HASH_HRL).
      -define(HASH_HRL, true).
      -ifdef(MODERN).
      -define(HASH(X), crypto:hash(sha, X)).
      -else.
      -define(HASH(X), crypto:ancient(X)).
      -endif.
      -define(BACK(X), lists:revers(X)).
      -endif.`,
    'src/a.erl': `-module(a).
      -export([f/1]).
      -include("hash.hrl").
      f(X) ->
          {?HASH(X),
           ?BACK(X),
           b:extra()}.`,
    'src/b.erl': '-module(b).\n-ifdef(EXTRA).\n-export([extra/0]).\nextra() -> ok.\n-endif.',
  };
  const lines = (more) => lint(t, { ...files, ...more }).diagnostics.map(({ line }) => line);
  t.same(lines({}), [5, 6, 7]);
  t.same(
    lines({ 'rebar.config.script': "lists:keystore(erl_opts, 1, CONFIG, {erl_opts, [{d, 'MODERN'}]})." }),
    [6],
  );
});
