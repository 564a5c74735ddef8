import {
  commentsOf,
  describeProblem,
  forEachChild,
  formatTerm,
  HeaderCache,
  parseExpressions,
  parseForms,
  parseTerm,
  parseTerms,
  tokenize,
} from '@erlint/syntax';
import t from 'tap';
import { parse, placeOf, problemsOf, textOf } from './parse.js';

// What the compiler reports is held by the conformance cases. These tests cover what it has no word for.

function nodesOf(root, type) {
  const found = [];
  const visit = (node) => {
    if (node.type === type) found.push(node);
    forEachChild(node, visit);
  };
  (root.forms ?? [root]).forEach(visit);
  return found;
}

const attributesOf = (module) => nodesOf(module, 'attribute').map(({ value }) => formatTerm(value));

t.test('literals', async (t) => {
  const values = {
    '1_000': 1000n,
    '36#zz': 1295n,
    '3#1_000000000000000000000000000000000000000': 3n ** 39n,
    '123456789012345678901234567890': 123456789012345678901234567890n,
    '1_0.5e-1': 1.05,
    '2#1.1#e2': 6,
    '$\\^a': 1,
    '$😀': 0x1f600,
    '"\\101\\x42\\x{43}\\s" "d"': 'ABC d',
    "'a\\'b'": "a'b",
    '~S(a\\n)': 'a\\n',
    '"""\r\n  a\r\n\r\n   "b"\r\n  """': 'a\r\n\r\n "b"',
    '~s"""\n \\ta\n """': '\ta',
  };
  for (const [text, value] of Object.entries(values)) {
    t.equal(parseExpressions(text)[0].value, value, JSON.stringify(text));
  }
});

t.test('ranges', async (t) => {
  const [product] = parseExpressions('(A + B) * -C');
  t.same([product, product.left, product.right].map(textOf), ['(A + B) * -C', 'A + B', '-C']);

  const module = parse('-define(FLIP(A, B), B - A).\nf(X) -> g(?FLIP(X * 2, 1)).');
  const [difference, argument] = nodesOf(module, 'binaryOp');
  t.equal(textOf(difference), '?FLIP(X * 2, 1)', "what a macro's body supplies spans the use");
  t.equal(difference.macro.name, 'FLIP');
  t.equal(textOf(argument), 'X * 2', 'an argument spans its own text');
  t.equal(argument.macro, undefined);
  t.equal(textOf(nodesOf(module, 'call')[0]), 'g(?FLIP(X * 2, 1))');

  t.equal(
    placeOf(nodesOf(parse('f() ->\r\n\t"😀", X.'), 'var')[0]),
    'm.erl:2:7',
    'columns count code points',
  );
});

t.test('problems', async (t) => {
  const module = parse('f() -> {1 2}.\ng() -> ?NONE(1) + 1.\nh() -> ok.');
  t.same(
    problemsOf(module).map((problem) => [problem.message, textOf(problem.lost)]),
    [
      ["expected ',' or '}', found '2'", 'f() -> {1 2}.'],
      ['macro ?NONE/1 is not defined', 'g() -> ?NONE(1) + 1.'],
    ],
  );
  t.same(
    nodesOf(module, 'function').map(({ name }) => name),
    ['h'],
  );
  t.equal(describeProblem('epp', parseTerm('{include, file, "a.hrl"}')), 'cannot find the header "a.hrl"');
  t.equal(describeProblem('epp', parseTerm('{constructor, x}')), undefined);

  const [inMacro] = problemsOf(parse('\n-define(PAIR, {1 2}).\nf() -> ?PAIR.'));
  t.equal(inMacro.help, 'this comes from ?PAIR, which is defined at m.erl:2');

  const refused = parse('-module(m).', { macros: [['A'], ['A']] });
  t.equal(refused.complete, false, 'a macro that is given twice stops the compiler');
  t.equal(formatTerm(problemsOf(refused)[0].descriptor), "{epp,{redefine,'A'}}");
});

t.test('syntax that is too new names the release that it needs', async (t) => {
  const needs = {
    'f(M) -> #{K => V || K := V <- M}.': 26,
    'f() -> ~"text".': 27,
    'f() -> """\n  a "quoted" word\n  """.': 27,
    'f(L) -> [X || X <:- L].': 28,
    'f(L) -> [{X, Y} || X <- L && Y <- L].': 28,
    'f() -> 2#1.1.': 28,
    '-nominal meter() :: integer().': 28,
    '-record #point{x, y}.': 29,
    'f(F) -> F(?LINE)(2).': 29,
  };
  for (const [text, release] of Object.entries(needs)) {
    t.match(problemsOf(parse(text, { release: 25 }))[0].help, `needs OTP ${release} or later`, text);
    t.same(problemsOf(parse(text, { release })), [], `and parses in ${release}`);
  }
  const [problem] = problemsOf(parse('f() -> maybe ok end.', { release: 26 }));
  t.equal(problem.help, "'maybe' needs -feature(maybe_expr, enable), or OTP 27 or later");
  t.equal(
    problemsOf(parse('f() -> {.', { release: 25 }))[0].help,
    undefined,
    'a plain mistake gets no such help',
  );
});

t.test('the text as written', async (t) => {
  const { written, source } = parse(
    [
      '-include("h.hrl"). % first\r',
      '-include("gone.hrl").',
      '-define(DROP(X), ?INNER).',
      '-ifdef(DEBUG).',
      'debug() -> ~"%".',
      '-endif.',
      'f() -> ?DROP(?UNSEEN(1, 2)).',
    ].join('\n'),
    { files: { 'h.hrl': '%% header\n-define(INNER, 1).' } },
  );
  t.same(
    written.comments.map(({ text }) => text),
    ['% first'],
  );
  t.same(
    commentsOf(written.includes[0].header).map(({ text }) => text),
    ['%% header'],
  );
  t.same(
    written.includes.map(({ name, header }) => [name, header?.path]),
    [
      ['h.hrl', 'h.hrl'],
      ['gone.hrl', undefined],
    ],
  );
  t.same(
    written.macroDefinitions.map((each) => [each.name, each.parameters, textOf(each.body)]),
    [
      ['INNER', undefined, '1'],
      ['DROP', ['X'], '?INNER'],
    ],
  );
  t.same(
    written.macroUses.map((use) => [textOf(use), use.arity, use.definition?.name]),
    [
      ['?INNER', undefined, 'INNER'],
      ['DEBUG', undefined, undefined],
      ['?DROP(?UNSEEN(1, 2))', 1, 'DROP'],
      ['?UNSEEN(1, 2)', 2, undefined],
    ],
  );
  t.same(written.skipped.map(textOf), ['\ndebug() -> ~"%".\n']);
  t.ok(written.tokens.every((token) => token.source === source && token.text === textOf(token)));
  t.same(written.tokens.filter(({ kind }) => kind === 'sigil').map(textOf), ['~"%"']);
});

t.test('headers are searched in the order of the compiler', async (t) => {
  const places = ['deep/b.hrl', 'b.hrl', 'src/b.hrl', 'one/b.hrl', 'two/b.hrl'];
  for (const [index, expected] of places.entries()) {
    const files = Object.fromEntries(places.slice(index).map((path) => [path, '-from(?FILE).']));
    files['deep/a.hrl'] = '-include("b.hrl").';
    const module = parse('-include("deep/a.hrl").', {
      path: 'src/m.erl',
      includePaths: ['one', 'two'],
      files,
    });
    t.same(attributesOf(module), [`"${expected}"`]);
  }
  const files = { 'lib/app/include/a.hrl': '-from(library).', '/root/a.hrl': '-from(variable).' };
  const text = '-include_lib("app/include/a.hrl").\n-include("$ROOT/a.hrl").';
  t.same(attributesOf(parse(text, { files, env: { ROOT: '/root' } })), ['library', 'variable']);
});

t.test('a cached header', async (t) => {
  const headerCache = new HeaderCache();
  const files = { 'a.hrl': '-include("b.hrl").\n-ifdef(ON).\n-a(?B).\n-endif.', 'b.hrl': '-define(B, 1).' };
  const read = (text, options) =>
    parse(`${text}\n-include("a.hrl").\n-b(?B).`, { files, headerCache, ...options });
  const first = read('-module(one).', { macros: [['ON']] });
  const second = read('-module(two). -define(ON, other).');
  t.equal(nodesOf(second, 'attribute')[0], nodesOf(first, 'attribute')[0], 'is parsed once');
  t.same(attributesOf(second), ['1', '1'], 'defines its macros again');
  t.same(attributesOf(read('')), ['1'], 'is read anew when a macro that it tests differs');
  files['b.hrl'] = '-define(B, 2).';
  t.same(
    attributesOf(read('', { macros: [['ON']] })),
    ['2', '2'],
    'is read anew when a header inside it changes',
  );

  const twice = parse('-include("c.hrl").\n-include("c.hrl").', {
    files: { 'c.hrl': '-c(1).' },
    headerCache,
  });
  t.equal(new Set(nodesOf(twice, 'attribute')).size, 2, 'gives distinct nodes when it is included twice');
});

t.test('a cached header with many macros', async (t) => {
  const headerCache = new HeaderCache();
  const many = Array.from({ length: 500 }, (_, index) => `-define(M${index}, ${index}).`).join('\n');
  const files = { 'a.hrl': `${many}\n-undef(GONE).` };
  const read = (before, after) => parse(`${before}\n-include("a.hrl").\n${after}`, { files, headerCache });
  const messages = (module) => problemsOf(module).map(({ message }) => message);

  read('', '');
  t.same(attributesOf(read('', '-undef(M1). -define(M1, new). -a(?M1). -a(?M2).')), ['new', '2']);
  t.same(attributesOf(read('', '-a(?M1).')), ['1'], 'is not changed by a module that used it');
  t.match(messages(read('-define(GONE, 1).', '-a(?GONE).')), [/GONE/], 'undefines what came before');
  t.match(messages(read('-define(M7, early).', '')), [/M7/], 'clashes with what came before');
});

t.test('fragments', async (t) => {
  t.equal(formatTerm(parseTerm('{a, [1 | b], #{k => <<"v">>}}.')), '{a,[1|b],#{k => <<"v">>}}');
  t.same(
    parseTerms(Buffer.from('% coding: latin-1\n"é". b.', 'latin1')).map(({ value }) => value),
    ['é', 'b'],
  );
  t.same(
    parseForms('f( -> 1. -a(b).').map(({ type }) => type),
    ['problem', 'attribute'],
  );
  t.same(
    tokenize("case 'of' of X").map(({ kind }) => kind),
    ['keyword', 'atom', 'keyword', 'var'],
  );
  t.throws(() => parseTerm('X'), { name: 'ParseError', message: 'expected a literal term' });
  t.throws(() => parseTerm('a. b.'), { message: /nothing after the full stop/ });
  t.throws(() => parseExpressions('1 +'), { message: 'expected an expression, found the end of the text' });
  t.throws(() => parseTerms('a. b'), { message: /found the end of the text/ });
});
