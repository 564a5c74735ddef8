import { definePack, definePattern, defineRule, patternRule, PatternError } from 'erlint/sdk';
import { checkFixture } from 'erlint/testing';
import t from 'tap';
import { codeBlocks } from '../support/docs.js';

const packOf = (patterns) =>
  definePack({
    name: 'pattern',
    rules: Object.fromEntries(Object.entries(patterns).map(([name, entry]) => [name, patternRule(entry)])),
  });

/** The fixture for code in which `«` and `»` enclose each match. */
function withCarets(marked: string) {
  return marked.split('\n').flatMap((line) => {
    const carets = [...line.matchAll(/«([^»]*)»/g)].map(({ index, 1: text }, nth) => {
      return `%%${' '.repeat(index - 2 * nth - 2)}${'^'.repeat(text.length)} warning: p`;
    });
    return [line.replace(/[«»]/g, ''), ...carets];
  });
}

function check(entry, marked: string, ...more: string[]) {
  const fixture = ['-module(m).', ...withCarets(marked), ...more].join('\n');
  t.doesNotThrow(() => checkFixture(packOf({ p: { message: 'found', ...entry } }), fixture), marked);
}

const finds = (match: string, marked: string) => check({ match }, marked);
const fixes = (match: string, fix: string, marked: string, fixed: string) =>
  check({ match, fix }, marked, '%%% --- fixed', '-module(m).', fixed);
const withholds = (match: string, fix: string, code: string) =>
  check({ match, fix }, code, '%%% --- unchanged');

// The guide's examples.
for (const { heading, code } of codeBlocks('docs/patterns.md', { language: 'json' })) {
  const [fixture] = codeBlocks('docs/patterns.md', { language: 'erlang', heading });
  t.doesNotThrow(() => checkFixture(packOf(JSON.parse(code).patterns), fixture.code), heading);
}

// Holes.
finds('{_@X, _@X}', 'f(A, B) -> [«{g(A), (g( A ))}», {A, B}, {1, 1.0}, {0.0, -0.0}, {"a", a}].');
finds('{_@_, _@_}', 'f() -> [«{a, b}», {a}].');
finds('{X, _}', 'f(«{X, _}», {Y, _}, {X, _Z}) -> Y.');
finds('[_@@A, x, _@@A]', 'f() -> {«[x]», «[a, x, b, x, a, x, b]», [a, x, b], [x | y]}.');
finds('[_@H | _@T]', 'f(T) -> {«[a | T]», [a], [a, b | T]}.');
finds('#{b := _@V, _@@_}', 'f(«#{a := 1, b := 2}», #{a := 1}, «#{b := _}») -> #{b => 1}.');
finds(
  '#r{a = 1, b = 2}',
  'f() -> [«#r{b = 2, a = 1}», #r{a = 1}, #r{a = 1, b = 2, c = 3}, #s{a = 1, b = 2}].',
);
finds('_@X#_@R{_@F = _@X#_@R._@F}', 'f(S) -> [«S#r{a = S#r.a}», S#r{a = S#r.b}, S#r{a = S#q.a}].');
finds('<<_@@_, _@_/binary>>', 'f(B) -> [«<<1, 2:8, B/binary>>», <<B/bits>>, <<B:1/binary>>].');
finds('fun _@F/1', 'f() -> [«fun g/1», fun g/2].');
finds('fun _@@_ end', 'f() -> [«fun(A, B) -> A; (_, B) -> B end», fun g/1].');
finds('if _@@_; true -> ok end', 'f(A) -> [«if A -> a; true -> ok end», if A -> ok end].');
finds(
  'try _@@_ catch _@@_; _:_ -> ok end',
  'f() -> [«try a, b catch x -> x; _:_ -> ok end», try a catch _ -> ok end].',
);
finds('receive _@@_ after 0 -> _@@_ end', 'f() -> [«receive after 0 -> a end», receive a -> b end].');
finds('fun(_@X) when _@@_ -> _@X end', 'f() -> [«fun(X) -> X end», «fun(X) when X; a, b -> X end»].');
finds('fun(_@X) -> _@X end', 'f() -> [fun(X) when X -> X end, «fun(X) -> X end»].');
finds('[_@X || _@X <- _@_]', 'f(L) -> {«[A || A <- L]», [A || A <- L, A], [A || A <:- L]}.');
finds('open(), _@@_, close()', 'f() -> a, «open(), b, close()», c, {open(), close()}.');
finds('ok', '-spec f() -> ok.\nf() -> «ok».');
finds('"_@X"', 'f() -> ["a", «"_@X"»].');

// Clauses and attributes.
finds('{error, _@_} -> _@@_', 'f(R) -> case R of «{error, _} -> a, b»; {ok, _} -> c end.');
finds('_@F(_@X) when _@@_ -> _@F(_@X).', 'f(0) -> ok; «f(N) when N > 0 -> f(N)»; f(N) -> f(N - 1).');
finds('-_@_([_@@_, f/_@_, _@@_]).', '-export([g/0]).  «-export([g/1, f/1])».  «-nifs([f/0])».');
finds('-abs(_@X)', '-type t() :: -1.\nf(X) -> «-abs(X)».');
finds('-record(_@_, {_@@_})', '-record(a, {b :: c}).  «-record(d, {e = 1})».');

// Calls and macros.
finds(
  'lists:_@F(_@@_)',
  '-import(lists, [sort/1]).\nf(M) -> «sort([])», «lists:seq(1, 2)», M:sort([]), g().',
);
finds('length(_@L)', '-compile({no_auto_import, [length/1]}).\nlength(L) -> length(L), «erlang:length(L)».');
finds('fun erlang:abs/1', 'f() -> [«fun abs/1», «fun erlang:abs/1», fun abs/2, fun m:abs/1].');
finds('loop(_@S)', 'loop(S) -> «loop(S)», «m:loop(S)», other:loop(S).');
finds('?MODULE:_@F()', 'f() -> «?MODULE:f()», m:f().');
finds('g()', '-define(TWICE(X), {X, X}).\nf() -> ?TWICE(«g()»).');
finds('g()', '-define(G, {g(), g()}).\nf() -> «?G».');
finds('erlang:error(_@@_)', '-include_lib("stdlib/include/assert.hrl").\nf(X) -> ?assert(X), «error(X)».');
finds(
  '?assertEqual(true, _@_)',
  '-include_lib("stdlib/include/assert.hrl").\nf(X) -> «?assertEqual(true, X)», ?assertEqual(X, true).',
);

// Conditions.
check({ match: 'g(_@X)', where: { X: { kind: ['number', 'var'] } } }, 'f(A) -> «g(-1)», «g(A)», g(a).');
check({ match: 'g(_@@Xs)', where: { Xs: { text: '^a' } } }, 'f() -> «g(a, ab)», g(a, b).');
check({ match: '[_@@_, _@X, _@@_]', where: { X: { kind: 'string' } } }, 'f() -> {«[a, "b", c]», [a]}.');
check({ match: 'size(_@_)', inside: 'guard' }, 'f(A) when «size(A)» > 1 -> size(A).');
check(
  { match: '{}', notInside: ['pattern', 'fun', 'macro'] },
  '-define(T, {}).\nf({}) -> fun() -> {} end, ?T, «{}».',
);
check({ match: 'g(_@X)', inside: 'with(_@X, _@_)' }, 'f() -> with(a, [«g(a)», g(b)]).');

// Fixes.
fixes('double(_@X)', '_@X * 2', 'f(A) -> «double(A + 1)», «double(-A)».', 'f(A) -> (A + 1) * 2, -A * 2.');
fixes(
  'inc(_@X)',
  '_@X + 1',
  'f(A) -> 2 * «inc(A)», 2 * («inc(A)»), «inc(A)» - 2.',
  'f(A) -> 2 * (A + 1), 2 * (A + 1), A + 1 - 2.',
);
fixes('inc(_@X)', '_@X + 1', 'f(A) -> 2 - «inc(A)».', 'f(A) -> 2 - (A + 1).');
fixes('id(_@X)', '_@X', 'f(A) -> not «id(A or A)», <<(«id(g())»)>>.', 'f(A) -> not (A or A), <<(g())>>.');
fixes('sub(_@A, _@B)', '_@A-_@B', 'f() -> «sub(1, -1)».', 'f() -> 1- -1.');
fixes('byte(_@X)', '<<_@X>>', 'f(A) -> B=«byte(g(A))», B.', 'f(A) -> B= <<(g(A))>>, B.');
fixes('eq(_@A, _@B)', '_@A =:= _@B', 'f(A) -> «eq(A > 1, catch A)».', 'f(A) -> (A > 1) =:= (catch A).');
fixes('g(_@@Xs)', 'h(_@@Xs, z)', 'f() -> «g()», «g((1 + 2), (b))».', 'f() -> h(z), h(1 + 2, b, z).');
fixes('g(_@X)', 'log(), _@X', 'f() -> «g(a)», {«g(b)»}.', 'f() -> log(), a, {begin log(), b end}.');
fixes('#r{a = _@A, _@@Rest}', '#s{_@@Rest}', 'f() -> «#r{b = 1, a = 2, c = 3}».', 'f() -> #s{b = 1, c = 3}.');
fixes(
  'g(_@X)',
  '?MODULE:h(_@X * 2)',
  '-define(N, 1 + 1).\nf() -> «g(?N)».',
  '-define(N, 1 + 1).\nf() -> ?MODULE:h((?N) * 2).',
);
fixes(
  '-behavior(_@B)',
  '-behaviour(_@B)',
  '-vsn(1).  «-behavior(gen_event)».',
  '-vsn(1).  -behaviour(gen_event).',
);
fixes('f(_@X) -> true', 'f(_@X) -> yes', 'f(a) -> no; «f(b) -> true».', 'f(a) -> no; f(b) -> yes.');
check(
  { match: 'g(_@X)', fix: 'h(_@X)' },
  'f() -> g(g(g(a))).',
  ...[5, 7, 9].map((n) => `%%${' '.repeat(n)}^ warning: p`),
  '%%% --- fixed',
  '-module(m).',
  'f() -> h(h(h(a))).',
);

withholds('g(_@X)', 'h(_@X)', '-define(G, g(1)).\nf() -> «?G».');
withholds('g(_@X)', 'h(_@X)', '-define(ID(X), X).\nf() -> ?ID(«g(1)»).');
withholds('g(_@X, _@Y)', 'h(_@Y, _@X)', '-define(BOTH, 1, 2).\nf() -> «g(?BOTH)».');
withholds('_@X * 3', 'triple(_@X)', '-define(SUM, 1 + 2).\nf() -> «?SUM * 3».');
withholds('g(0)', 'zero', '-define(NONE, 0).\nf() -> «g(?NONE)».');
withholds('g(_@X)', 'h(_@X)', 'f() -> «g( % why»\n1).');
check(
  { match: 'g()', fix: 'h()' },
  '-include("h.hrl").',
  '%%% --- unchanged',
  '%%% --- h.hrl',
  ...withCarets('f() -> «g()».'),
);

t.test('a mistake in an entry names its key', async (t) => {
  for (const [entry, key, message] of [
    [{ match: 'g(' }, 'match', /not an Erlang expression/],
    [{ match: ' ' }, 'match', /found nothing/],
    [{ match: 'a -> b; c -> d' }, 'match', /one clause/],
    [{ match: [] }, 'match', /at least one/],
    [{ match: '_@@Xs + 1' }, 'match', /room for one/],
    [{ match: '_@@Xs, a' }, 'match', /cannot begin/],
    [{ match: 'g(_@X, _@@X)' }, 'match', /share a name/],
    [{ fix: 'h(_@Y)' }, 'fix', /no hole _@Y; it has _@X/],
    [{ fix: 'h(_@X' }, 'fix', /not an Erlang expression/],
    [{ match: ['g(_@X)', 'h()'], fix: '_@X' }, 'fix', /no hole _@X/],
    [{ message: 'found _@Y' }, 'message', /no hole _@Y/],
    [{ where: { Y: {} } }, 'where.Y', /no hole _@Y/],
    [{ where: { X: { kind: 'variable' } } }, 'where.X.kind', /unknown kind "variable"/],
    [{ where: { X: { text: '(' } } }, 'where.X.text', /Invalid regular expression/],
    [{ inside: 'gaurd' }, 'inside', /unknown place "gaurd"/],
  ]) {
    const make = () => patternRule({ match: 'g(_@X)', message: 'found', ...entry });
    t.throws(make, { key, message }, JSON.stringify(entry));
    t.throws(make, PatternError);
  }
});

t.test('a rule can try a pattern on a node of its choice', async (t) => {
  const sum = definePattern('sum(_@First, _@@Rest)');
  const rule = defineRule({
    docs: { summary: 'A sum is negated.' },
    messages: { found: ({ more }) => `${more} more` },
    create: (context) => ({
      unaryOp({ operand }) {
        const match = sum.match(operand, context);
        const fix = match?.replaceWith('_@First + total([_@@Rest])');
        if (match) context.report(match.holes.First, 'found', { more: match.holes.Rest.length }, { fix });
      },
    }),
  });
  const fixture = [
    'f(A) -> -sum(A, 1, 2), sum(A).',
    '%%           ^ warning: r: 2 more',
    '%%% --- fixed',
    'f(A) -> -(A + total([1, 2])), sum(A).',
  ];
  t.doesNotThrow(() => checkFixture(definePack({ name: 'team', rules: { r: rule } }), fixture.join('\n')));
});
