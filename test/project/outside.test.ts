// What a module takes from outside itself, and what is said when that is not there.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { erlint } from '../support/command.js';
import { codeBlock } from '../support/docs.js';
import { REPOSITORY, tempFolder, writeFiles } from '../support/folder.js';
import { lint, moduleWith } from './samples.js';

const BEHAVIOURS = join(REPOSITORY, 'test/project/behaviours');
/** What OTP 29's compiler says of a module that claims the behaviour and exports none of its callbacks. */
const VERDICTS = {
  absent: '{undefined_behaviour,absent}',
  bad_callbacks: '{ill_defined_behaviour_callbacks,bad_callbacks}',
  bad_optional: '{ill_defined_optional_callbacks,bad_optional}',
  by_case: '{undefined_behaviour_func,{start,1},by_case}',
  by_hand: '{undefined_behaviour_func,{start,1},by_hand}',
  declared: '{undefined_behaviour_func,{start,1},declared}',
  no_behaviour: '{undefined_behaviour,no_behaviour}',
  no_callbacks: '{undefined_behaviour_callbacks,no_callbacks}',
};

t.test('behaviours answer alike from sources and from beams', async (t) => {
  const users = Object.fromEntries(
    Object.keys(VERDICTS).map((name) => [
      `src/uses_${name}.erl`,
      moduleWith(`uses_${name}`, `-behaviour(${name}).`),
    ]),
  );
  const verdicts = (cwd: string, ...args: string[]) =>
    lint([...args, ...Object.keys(users)], { cwd }).diagnostics.map(({ errorInfo }) => errorInfo.descriptor);

  for (const [from, to] of [
    ['src', 'src'],
    ['src', 'deps/library/src'],
    ['otp29', 'deps/library/ebin'],
  ]) {
    const cwd = tempFolder(t, { ...users, 'rebar.config': '' });
    cpSync(join(BEHAVIOURS, from), join(cwd, to), { recursive: true });
    t.same(verdicts(cwd), Object.values(VERDICTS), to);
  }

  const cut = readFileSync(join(BEHAVIOURS, 'otp29/declared.beam')).subarray(0, 200);
  const cwd = tempFolder(t, { ...users, 'damaged/absent.beam': cut });
  t.same(
    verdicts(cwd, 'erlc', '-pa', join(BEHAVIOURS, 'otp25'), '-pz', 'damaged'),
    Object.values(VERDICTS),
    '-pa',
  );
});

t.test('a behaviour may come with what is absent, but a slip is still a slip', async (t) => {
  const cwd = tempFolder(t, {
    'rebar.config': '{deps, [ranch]}. {profiles, [{test, [{deps, [proper]}]}]}.',
    'src/m.erl': moduleWith('m', '-behaviour(ranch_protocol). -behaviour(gen_servr). -behaviour(provider).'),
    'src/n.erl': moduleWith('n', "-behaviour('Elixir.Plug')."),
    'test/m_tests.erl': moduleWith('m_tests', '-behaviour(proper_statem).'),
  });
  t.match(lint([], { cwd }).said, { 0: /gen_servr/, length: 1 });
  writeFiles(cwd, { '_build/default/lib/ranch/src/ranch.erl': moduleWith('ranch') });
  t.match(lint([], { cwd }).said, { 0: /ranch_protocol/, 1: /gen_servr/, length: 2 });
});

const NEEDS_HEADER = `-module(m).
-export([lost/1, matches/1, typed/1, wrong/1]).
-import(lists, [sort/1]).
early() -> ?TOO_EARLY.
-include_lib("dep/include/dep.hrl").
-record(own, {a}).
-type own() :: inner().
-type inner() :: ok.
-define(WRAP(X), wrapper(X)).
-spec lost(term()) -> term().
-doc "Lost.".
lost(X) -> ?WRAP(?FROM_HEADER(helper(sort(X)), #own{})).
-doc "Kept.".
helper(X) -> deeper(X).
deeper(X) -> X.
wrapper(X) -> X.
matches(#theirs{a = A} = R) -> B = 1, {A = R#theirs{a = in_record(A, B)}}, A.
in_record(A, B) -> {A, B}.
-spec typed(their_type()) -> ?TYPE(own()).
typed(X) -> {lost(X), record_info(fields, theirs)}.
-type alias() :: their_type().
wrong(Unused) -> nowhere(Unbound).
dead() -> ok.
`;

t.test('only what follows from a missing header is folded away', async (t) => {
  const cwd = tempFolder(t, {
    'rebar.config': '{deps, [dep]}. {erl_opts, [warn_unused_import]}.',
    'src/m.erl': NEEDS_HEADER,
    'src/n.erl': moduleWith('n', '-include_lib("dep/include/other.hrl").', '?ANY'),
  });
  const { diagnostics } = lint([], { cwd });
  t.same(
    diagnostics.map(({ line, errorInfo }) => `${line} ${/^\{\w+,\{?'?\w+/.exec(errorInfo.descriptor)}`),
    [
      "4 {undefined,'TOO_EARLY",
      '5 {include,lib',
      '21 {unused_type,{alias',
      "22 {unused_var,'Unused",
      '22 {undefined_function,{nowhere',
      "22 {unbound_var,'Unbound",
      '23 {unused_function,{dead',
    ],
  );
  t.equal(
    diagnostics[1].help,
    'dep has not been fetched: run `rebar3 get-deps` (it is needed in 1 more place)',
  );
  t.match(
    lint(['erlc', 'src/n.erl'], { cwd }).said,
    [/f\/0 is not defined/, /other\.hrl/, /ANY/],
    'not by erlc',
  );
});

t.test('the advice names the cause', async (t) => {
  const cwd = tempFolder(t, {
    Makefile: 'DEPS = ra\nTEST_DEPS = proper\ninclude erlang.mk',
    'mibs/SHOP-MIB.mib': '',
    'src/a.erl': moduleWith('a', '-include("SHOP-MIB.hrl").'),
    'src/b.erl': moduleWith('b', '-include_lib("seshat/include/seshat.hrl").'),
    'src/c.erl': moduleWith('c', '-include("rabbit.hrl").'),
    'test/prop_a.erl': `-module(prop_a).
      -include_lib("proper/include/proper.hrl").
      prop_plain() -> numtests(5, numbers()).
      -type used_by_name() :: ok.
      numbers() -> list(integer()).`,
  });
  t.strictSame(
    lint([], { cwd }).diagnostics.map(({ help }) => /run `.*`/.exec(help ?? '')?.[0]),
    ['run `make`', 'run `make deps`', undefined, 'run `make deps test-deps`'],
  );
});

t.test('the example in docs/projects.md', async (t) => {
  const block = (filter) => codeBlock('docs/projects.md', filter);
  const cwd = tempFolder(
    t,
    Object.fromEntries(['rebar.config', 'src/shop.erl'].map((label) => [label, block({ label })])),
  );
  t.equal(
    `$ erlint --format erlc\n${erlint(['--format', 'erlc'], { cwd }).stdout}`,
    block({ language: 'console' }),
  );
  t.match(erlint([], { cwd }).stdout, 'rebar3 get-deps');
});
