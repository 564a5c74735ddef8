// What a module takes from outside itself, and what is said when that is not there.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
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
  const mistakes = ({ said }) => said.filter((line) => !line.includes('not-checked'));
  const before = lint([], { cwd });
  t.match(mistakes(before), { 0: /gen_servr/, length: 1 });
  t.same(before.causes, [
    "src/m.erl: ranch has not been fetched; rebar3's own code is not at hand",
    'src/n.erl: modules in Elixir are read only once they are compiled',
    'test/m_tests.erl: proper has not been fetched',
  ]);
  writeFiles(cwd, { '_build/default/lib/ranch/src/ranch.erl': moduleWith('ranch') });
  t.match(mistakes(lint([], { cwd })), { 0: /ranch_protocol/, 1: /gen_servr/, length: 2 });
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
    diagnostics.map(
      ({ line, rule, errorInfo }) => `${line} ${/^\{\w+,\{?'?\w+/.exec(errorInfo?.descriptor) ?? rule}`,
    ),
    ["4 {undefined,'TOO_EARLY", '5 not-checked', "22 {unused_var,'Unused", "22 {unbound_var,'Unbound"],
  );
  t.match(diagnostics[1], { message: 'dep has not been fetched (2 modules)', help: 'run `rebar3 get-deps`' });
  t.match(
    lint(['erlc', 'src/n.erl'], { cwd }).said,
    [/f\/0 is not defined/, /other\.hrl/, /ANY/],
    'not by erlc',
  );
});

t.test('a missing header has its cause and its remedy, or is a mistake', async (t) => {
  const including = {
    mib: '-include("SHOP-MIB.hrl").',
    ignored: '-include("stamp.hrl").',
    target: '-include("table.hrl").',
    transitive: '-include_lib("seshat/include/seshat.hrl").',
    private: '-include_lib("sasl/src/systools.hrl").',
    slip: '-include("shpo.hrl").',
    slip_in_application: '-include_lib("kernal/include/file.hrl").',
    slip_in_otp: '-include_lib("kernel/include/fiel.hrl").',
  };
  const cwd = tempFolder(t, {
    Makefile: 'DEPS = ra\nTEST_DEPS = proper\ninclude erlang.mk\ninclude/table.hrl:\n\t./generate',
    '.gitignore': 'include/stamp.hrl',
    'mibs/SHOP-MIB.mib': '',
    'test/prop_a.erl': moduleWith('prop_a', '-include_lib("proper/include/proper.hrl").'),
    ...Object.fromEntries(
      Object.entries(including).map(([name, line]) => [`src/${name}.erl`, moduleWith(name, line)]),
    ),
  });
  const verdicts = () =>
    lint([], { cwd, env: { ERLINT_CACHE_DIR: join(cwd, '.cache') } }).diagnostics.map(
      ({ file, rule, message, help }) =>
        rule === 'not-checked' ? `${/because (.*) \(/.exec(message)?.[1]}: ${help}` : `${file} ${rule}`,
    );
  t.same(verdicts(), [
    'the build makes stamp.hrl: run `make`',
    'the build makes SHOP-MIB.hrl from mibs/SHOP-MIB.mib: run `make`',
    "the headers in OTP's src folders are not at hand: name an Erlang installation that has its sources with --otp-root",
    'src/slip.erl preprocessor-error',
    'src/slip_in_application.erl preprocessor-error',
    'src/slip_in_otp.erl preprocessor-error',
    'the build makes table.hrl: run `make`',
    'seshat may come with a dependency that has not been fetched: run `make deps`',
    'proper has not been fetched: run `make deps test-deps`',
  ]);
  writeFiles(cwd, { '.gitignore': '' });
  t.equal(verdicts()[0], 'src/ignored.erl preprocessor-error', 'the cache knows what the cause rested on');
});

t.test('the example in docs/projects.md', async (t) => {
  const block = (filter) => codeBlock('docs/projects.md', filter);
  const cwd = tempFolder(t, {
    '.erlintrc.json': block({ label: '.erlintrc.json' }),
    'headers/shop.hrl': '',
    'checks/probe.erl': moduleWith('probe', '-include("shop.hrl"). -compile(export_all).', '?LIMIT'),
    'old/shop.hrl': '',
  });
  t.match(lint([], { cwd }), { paths: ['checks/probe.erl'], said: { length: 0 } });
});
