import t from 'tap';
import { erlintJson } from '../support/command.js';
import { codeBlock } from '../support/docs.js';
import { tempFolder } from '../support/folder.js';

// OTP's own transforms are held against the compiler in test/conformance/cases.

const PAGE = 'docs/parse-transforms.md';

/** Each finding as `line rule`. */
function lint(t, files, args = []) {
  const { diagnostics } = erlintJson(args, { cwd: tempFolder(t, files) });
  return diagnostics.map(({ line, rule }) => `${line} ${rule}`);
}

t.test('lager', async (t) => {
  const files = {
    'rebar.config': '{erl_opts, [{parse_transform, lager_transform}, {lager_extra_sinks, [audit]}]}.',
    'src/lager.erl': '-module(lager).',
    'src/audit.erl': '-module(audit).',
    'src/m.erl': `-module(m).
      -export([f/1]).
      f(X) ->
          lager:info("~p", [X]),
          audit:error_unsafe("~p", [Bound = X]),
          lager:shout(Bound),
          lager:info("one"), lager:info("line").`,
  };
  t.same([...new Set(lint(t, files))].sort(), ['6 unsafe-var', '6 xref/undefined-function', '7 unsafe-var']);
  const { diagnostics } = erlintJson(['erlc', '+{parse_transform,lager_transform}', 'm.erl'], {
    cwd: tempFolder(t, { 'm.erl': '-module(m).\nf() -> lager:info(X = "a"), X.' }),
  });
  t.match(diagnostics[0], { line: 2, errorInfo: { descriptor: "{unsafe_var,'X',{'case',2}}" } });
  t.equal(diagnostics[0].column, null, 'it has the compiler drop columns');
});

t.test('PropEr', async (t) => {
  const header = (transform) => `-import(proper_types, [list/1, atom/0, nat/0]).
    -import(proper_unused_imports_remover, []).
    -compile([{parse_transform, proper_unused_imports_remover}, {parse_transform, ${transform}}]).
    -define(FORALL(X, Type, Property), proper:forall(Type, fun(X) -> Property end)).`;
  const source = `-module(m).
    -include("proper.hrl").
    prop_types() -> ?FORALL(X, {tree(leaf()), [list(mine())] ++ generator()}, missing(X)).
    prop_with(Argument) -> Argument.
    generator() -> nat().`;
  const found = (transform) =>
    lint(t, { 'm.erl': source, 'proper.hrl': header(transform) }, ['erlc', '+warn_unused_import', 'm.erl']);
  t.same(found('proper_transformer'), ['3 undefined-function', '4 unused-function']);
  t.same(found('proper_prop_remover').sort(), ['1 unused-import', '4 unused-function', '5 unused-function']);
});

t.test('an unknown transform', async (t) => {
  const source = (name) => `-module(${name}).
    -compile({parse_transform, magic}).
    f(Unused) -> added(Unbound).
    g() -> erlang:now().
    h( -> broken.`;
  const files = { 'a.erl': source('a'), 'b.erl': source('b') };
  t.same(
    lint(t, files),
    [
      '2 unknown-transform',
      '4 deprecated-function',
      '5 syntax-error',
      '4 deprecated-function',
      '5 syntax-error',
    ],
    'is named once, and only what it could make untrue is held back',
  );
  const inErlc = lint(t, files, ['erlc', 'a.erl']);
  t.ok(
    inErlc.includes('3 undefined-function') && !inErlc.includes('2 unknown-transform'),
    'erlc holds nothing back',
  );
  const declared = lint(t, { ...files, '.erlintrc': { transforms: { magic: {} } } }, ['a.erl']);
  t.same(declared.sort(), inErlc.sort(), 'nor does a declared one');
});

t.test("the manual's declaration", async (t) => {
  const files = {
    '.erlintrc': codeBlock(PAGE, { label: '.erlintrc' }),
    'src/web.erl': codeBlock(PAGE, { label: 'src/web.erl' }),
  };
  t.same(lint(t, files), ['5 unused-vars']);
});

t.test('a pack declares what a transform does', async (t) => {
  const files = {
    '.erlintrc': { plugins: ['./pack.mjs'] },
    'pack.mjs': `export default { name: 'team', rules: {}, transforms: {
      magic: { replaces: ["'WRAP'/*", 'erlang:now/0'], defines: ['get_*/1'], silences: ['shadow-vars'] } } };`,
    'm.erl': `-module(m).
      -compile({parse_transform, magic}).
      -export([f/1]).
      f(X) -> 'WRAP'(erlang:now(), get_name(X), fun(X) -> X end,
          get_name(X, X),
          Unbound).`,
  };
  t.same(lint(t, files), ['5 undefined-function', '6 unbound-var']);
});

t.test("a team's rules see the code as it was written, and none that a transform adds", async (t) => {
  const files = {
    '.erlintrc': {
      patterns: {
        length: { match: 'length(_@L) == 0', message: 'compare with []' },
        ok: { match: 'ok', message: 'the added test/0 has one' },
      },
    },
    'm.erl': `-module(m).
      -compile([{parse_transform, ms_transform}, {parse_transform, qlc}, {parse_transform, lager_transform}]).
      -compile({parse_transform, eunit_autoexport}).
      a_test() -> ets:fun2ms(fun({L}) when length(L) == 0 -> object() end).
      b_test() -> qlc:q([L || L <- [], length(L) == 0]).
      c_test() -> lager:info("~p", [_Empty = length([]) == 0]).`,
  };
  t.same(lint(t, files), ['4 pattern/length', '5 pattern/length', '6 pattern/length']);
});

t.test('an unknown transform leaves the variables that are not in its language', async (t) => {
  const { status, diagnostics } = erlintJson([], {
    cwd: tempFolder(t, {
      'm.erl': `-module(m).
        -compile({parse_transform, magic}).
        f(Name) -> magic:quote(Free), other:quote(fun() -> <<Inner:'Width'>> end), "hello $Name".
        g(Req@) -> {Req@, THIS, lists:map(_, [])}.
        h(#added{field = Value}) -> {Value, Typo}.`,
    }),
  });
  t.equal(status, 0);
  t.match(diagnostics, [{ rule: 'unknown-transform' }, { line: 5, message: /Typo/, assumption: /magic/ }]);
  t.equal(diagnostics.length, 2);
});

t.test('the transforms of libraries and large projects', async (t) => {
  const module = (name, transform, body) => ({
    [`${name}.erl`]: `-module(${name}).\n-compile([export_all, nowarn_export_all, {parse_transform, ${transform}}]).\n${body}`,
  });
  const { diagnostics } = erlintJson([], {
    cwd: tempFolder(t, {
      ...module(
        'a',
        'exprecs',
        `-record(r, {x}). -record(r__1, {}). -export_records([r]).
        -type t() :: '#attr-r'().
        -export_type([t/0]).
        f() -> {'#new-r'(), '#info-r__1'(fields), a:'#get-'(x, y), '#new-other'()}.`,
      ),
      ...module(
        'b',
        'parse_trans_codegen',
        `f(X) -> codegen:gen_function(g, fun() -> h({'$var', X}, Y) end), Typo.`,
      ),
      ...module('c', 'ct_expand', 'f() -> ct_expand:term(g()).'),
      ...module(
        'd',
        'rekt',
        `-record(base, {id}). -extend({base, more, [{size, 1}]}).
        f() -> #more{id = #base{}, size = 2, colour = red}.`,
      ),
      ...module(
        'e',
        'ejabberd_sql_pt',
        'f(User, Idle) -> sql__mark_("select @(a)s where u=%(User)s and %(Host)H").',
      ),
      ...module('f', 'emqx_bpapi_trans', 'f() -> f:bpapi_meta().'),
    }),
  });
  t.match(
    diagnostics.map(({ file, message }) => `${file} ${message}`),
    [/^a.*#new-other/, /^b.*Typo/, /^c.*g\/0/, /^d.*colour/, /^e.*Idle/, /^e.*Host/],
  );
  t.equal(diagnostics.length, 6);
});
