import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch } from 'diff';
import fc from 'fast-check';
import t from 'tap';
import { erlint, erlintJson } from '../support/command.js';
import { tempFolder } from '../support/folder.js';

const SEED = 20_270_101;

/** A team's rules, which claim that their fixes are safe and never ask about other builds. */
const CARELESS = `
import { definePack, defineRule, removeText } from 'erlint/sdk';
const rule = (create, reads) =>
  defineRule({ docs: { summary: 'Careless.' }, level: 'warn', messages: { found: () => 'found' }, reads, create });
const fix = ({ report }, node, edits) => report(node, 'found', undefined, { fix: { title: 'Fix', safe: true, edits } });
const unless = (use, type) =>
  rule((context) => {
    const [used, defined] = [new Set(), []];
    return {
      [use]: (node) => used.add(node.callee?.value ?? node.name),
      [type]: (node) => /^(helper|rec)$/.test(node.name) && defined.push(node),
      'module:exit': () => defined.forEach((node) => used.has(node.name) || fix(context, node, wholeLine(node))),
    };
  });
const wholeLine = ({ source, start }) =>
  removeText({ source, start: source.text.lastIndexOf('\\n', start) + 1, end: source.text.indexOf('\\n', start) });

export default definePack({ name: 'team', rules: {
  'no-dead-function': unless('call', 'function'),
  'no-dead-record': unless('record', 'recordDefinition'),
  underscore: rule((context) => ({
    module() {
      for (const { used, name, node } of context.model.bindings)
        if (!used && name === 'State') fix(context, node, [{ target: node, text: '_' }]);
    },
  })),
} });
`;

const rewrite = (match: string, fix: string) => ({ match, fix, message: 'rewrite' });
const PATTERNS = {
  local: rewrite('{help, _@X}', 'helper(_@X)'),
  arity: rewrite('helper(_@X, _@Y)', 'helper({_@X, _@Y})'),
  macro: rewrite('{limit}', '?LIMIT'),
  record: rewrite('{rec}', '#rec{}'),
  guard: rewrite('{check, _@X}', 'if _@X -> yes; true -> no end'),
};

const HEADERS = {
  'include/trace.hrl': '-define(TRACE, State).\n',
  'include/tests.hrl': 'tests() -> sum([1]).\n',
  'include/more.hrl': 'more() -> helper(1).\n',
  'include/limit.hrl': '-ifndef(LIMIT).\n-define(LIMIT, 1).\n-endif.\n',
};

interface Ingredient {
  /** For the builds that it lands in, and for the others. */
  form: string;
  otherwise?: string;
  /** Functions that need it, and an expression for `main/1` that does. */
  users?: string[];
  code?: string;
}

const INGREDIENTS: Ingredient[][] = [
  [
    { form: '-include("trace.hrl").', otherwise: '-define(TRACE, ok).', code: '?TRACE' },
    { form: '-define(TRACE, ok).', otherwise: '-define(TRACE, {State}).', code: '?TRACE' },
  ],
  [{ form: '-define(LOG(X), ok).', otherwise: '-define(LOG(X), X).', code: '?LOG(Other)' }],
  [{ form: '-define(ON, true).', otherwise: '-define(ON, lists:member(a, [])).', code: '{check, ?ON}' }],
  [{ form: '-define(LIMIT, 1).' }, { form: '-include("limit.hrl").' }],
  [{ form: '-import(lists, [sum/1]).', users: ['-include("tests.hrl").', 'total() -> sum([]).'] }],
  [{ form: '-import(queue, [lait/1]).', code: 'lait(queue:new())', otherwise: 'lait(Q) -> Q.' }],
  [{ form: '-record(rec, {}).', users: ['new() -> #rec{}.'] }],
  [{ form: '-export([main/1]).' }],
  [{ form: '-type bool() :: 0 | 1.', users: ['-spec flag() -> bool().\nflag() -> 1.'] }],
  [{ form: 'helper(X) -> X.', users: ['-include("more.hrl").', 'run() -> helper(2).'] }],
  [{ form: 'helper(X, Y) -> {X, Y}.', otherwise: 'helper(_, _) -> ok.', code: 'helper(1, 2)' }],
  [{ form: 'old(X, Unused) when atom(X) -> ok.' }],
];
const BAIT = ['{help, 1}', '{limit}', '{rec}', '{check, true}'];

const condition = fc.constantFrom('', '', 'ifdef(A)', 'ifdef(B)', 'ifndef(A)');
const under = (test: string, form = '', otherwise = '') =>
  test === '' ? form : `-${test}.\n${form}\n${otherwise && `-else.\n${otherwise}\n`}-endif.`;

const ingredient = (choices: Ingredient[]) =>
  fc
    .tuple(fc.constantFrom(...choices), condition, condition, fc.nat(2))
    .map(([chosen, test, inner, user]) => {
      const { form, otherwise = '', users = [], code } = chosen;
      const parts = (isWanted: (text: string) => boolean) =>
        under(test, isWanted(form) ? form : '', isWanted(otherwise) ? otherwise : '');
      const functions = [parts((text) => !text.startsWith('-')), under(test, under(inner, users[user]))];
      return { attributes: parts((text) => text.startsWith('-')), functions: functions.join('\n'), code };
    });

const modules = fc
  .tuple(fc.tuple(...INGREDIENTS.map((each) => fc.option(ingredient(each), { freq: 3 }))), fc.subarray(BAIT))
  .map(([options, bait]) => {
    const chosen = options.filter((each) => each !== null);
    return [
      '-export([main/1]).\n-compile(warn_unused_import).',
      ...chosen.map(({ attributes }) => attributes),
      ...chosen.map(({ functions }) => functions),
      `main(State) -> Other = 1, [${[...chosen.flatMap(({ code }) => code ?? []), ...bait].join(',\n')}].\n`,
    ].join('\n');
  });

t.test('no safe fix adds an error under any setting of the macros that a module tests', async (t) => {
  const sources = fc.sample(modules, { seed: SEED, numRuns: 100 }).map((body, index) => {
    return [`src/m${index}.erl`, `-module(m${index}).\n${body}`] as const;
  });
  const config = {
    plugins: ['./team.js'],
    patterns: PATTERNS,
    extends: ['bugs/all', 'perf/all', 'xref/all'],
  };
  const files = { ...HEADERS, ...Object.fromEntries(sources), 'team.js': CARELESS, '.erlintrc': config };
  const cwd = tempFolder(t, files);
  const paths = sources.map(([path]) => path);

  t.not(erlint(['--fix', '--no-cache'], { cwd }).status, 2);
  const changed = sources.filter(([path, text]) => readFileSync(join(cwd, path), 'utf8') !== text);
  t.ok(changed.length > 80, `${changed.length} modules were fixed`);

  // The modules are made so that no build has an error to begin with.
  for (const macros of [[], ['-DA'], ['-DB'], ['-DA', '-DB']]) {
    const { status, stdout } = erlint(['erlc', '-W0', '-I', 'include', ...macros, ...paths], { cwd });
    t.same({ status, stdout }, { status: 0, stdout: '' }, `with [${macros.join(' ')}]`);
  }
});

/** Replaces each `from` that a comment `% from => to` asks for on its line, in any view of any file. */
const REPLACER = `
export default { name: 'team', rules: { replace: {
  docs: { summary: 'Replaces.' }, level: 'warn', messages: { found: () => 'found' }, reads: 'written',
  create: ({ source, report }) => ({ module() {
    for (const { 1: code, 2: from, 3: text, index } of source.text.matchAll(/^(.*)% (.+) => (.+)$/gm)) {
      const target = { source, start: index + code.indexOf(from), end: index + code.indexOf(from) + from.length };
      if (code.includes(from)) report(target, 'found', undefined, { fix: { title: 'Fix', safe: true, edits: [{ target, text }] } });
    }
  } }),
} } };
`;

t.test('a fix stays safe unless it depends on what cannot be seen', async (t) => {
  const varying = '-ifdef(A).\n-define(V, 1 + 1).\n-else.\n-define(V, 1).\n-endif.\n';
  const absent = '-include_lib("gone/include/gone.hrl").\n';
  const skipped = (code: string) => `-ifdef(A).\n${code}\n-endif.`;
  const cases: [verdict: string, ending: string, code: string][] = [
    ['safe', 'erl', `${absent}f() -> {a,b}. % a,b => a, b`],
    ['safe', 'erl', `${absent}f() -> 'a'. % 'a' => a`],
    ['safe', 'erl', `${varying}f() -> ?V + 16#ff. % 16#ff => 16#FF`],
    ['safe', 'erl', `${varying}f(X) -> {?V, (X)}. % (X)} => X}`],
    ['safe', 'erl', '-define(V, 1).\nf() -> (?V) * 2. % (?V) => ?V'],
    ['safe', 'erl', skipped('f(L) -> length(L) == 0. % length(L) == 0 => L =:= []')],
    ['safe', 'erl', 'f(L) -> lists:flatten(L). % flatten => append'],
    ['safe', 'erl', 'f() -> <<"a">>. % <<"a">> => ~"a"'],
    ['safe', 'hrl', '-define(N, 1000000). % 1000000 => 1_000_000'],
    ['safe', 'hrl', '-define(SQUARE(X), X * X). % X * X => (X) * (X)'],
    ['safe', 'hrl', '-define(T, {(1), a, b}). % (1) => 1'],
    ['safe', 'hrl', "-record(r, {a = ('b')}). % ('b') => b"],
    ['unsafe', 'hrl', '-define(SUM, (1 + 2)). % (1 + 2) => 1 + 2'],
    ['unsafe', 'hrl', '-define(TWICE(X), {(X) * 2}). % (X) * => X *'],
    ['unsafe', 'hrl', '-record(r, {a = (?THEIRS) * 2}). % (?THEIRS) => ?THEIRS'],
    ['unsafe', 'hrl', 'f() -> old(). % old => new'],
    ['unsafe', 'erl', `${varying}f() -> (?V) * 2. % (?V) => ?V`],
    ['unsafe', 'erl', `${varying}-define(W(X), ?V).\nf(X) -> ?W({X, X}) == X. % == => =:=`],
    ['unsafe', 'erl', `${absent}f() -> old(). % old => new`],
    ['unsafe', 'erl', skipped('f() -> old(). % old => new')],
    ['unsafe', 'erl', `${skipped('-compile({parse_transform, theirs}).')}\nf(X) -> ok. % (X) => (_X)`],
    ['none', 'erl', `${skipped('new() -> ok.')}\nf() -> old(). % old => new`],
    ['none', 'erl', `${skipped('g(_) -> ok.')}\nf() -> g(1, 2). % g(1, 2) => g({1, 2})`],
    ['none', 'erl', `${skipped('-record(r, {}).')}\nf() -> {r}. % {r} => #r{}`],
    ['none', 'erl', 'f(Q) -> httpd:old(Q). % old => parse_query'],
    ['safe', 'old/erl', 'f(L) -> {L,L}. % L,L => L, L'],
    ['safe', 'old/erl', 'f(Q) -> queue:lait(Q). % lait => liat'],
    ['unsafe', 'old/erl', 'f(M) -> maps:fold(M). % fold => foreach'],
    ['unsafe', 'old/erl', 'f(T) -> jsx:encode(T). % jsx => json'],
    ['unsafe', 'old/erl', 'f() -> <<"a">>. % <<"a">> => ~"a"'],
    ['unsafe', 'old/erl', 'f() -> 1000000. % 1000000 => 1_000_000'],
  ];
  const pathOf = (ending: string, index: number) => ending.replace(/(\w+)$/, `src/m${index}.$1`);
  const cwd = tempFolder(t, {
    '.erlintrc': { plugins: ['./team.js'], otp: 28 },
    'team.js': REPLACER,
    'rebar.config': '',
    'old/rebar.config': '{minimum_otp_vsn, "21"}.',
    'src/httpd.erl': '-module(httpd).\n',
    ...Object.fromEntries(
      cases.map(([, ending, code], index) => [
        pathOf(ending, index),
        `${ending === 'hrl' ? '' : `-module(m${index}).\n`}${code}\n`,
      ]),
    ),
  });
  const { diagnostics } = erlintJson(
    cases.map(([, ending], index) => pathOf(ending, index)),
    { cwd },
  );
  for (const [index, [verdict, ending, code]] of cases.entries()) {
    const { fix } = diagnostics.find(
      ({ file, rule }) => file === pathOf(ending, index) && rule === 'team/replace',
    );
    t.equal(fix === undefined ? 'none' : fix.safe ? 'safe' : 'unsafe', verdict, code);
  }
});

t.test('the built-in fixes leave alone what another build or the project needs', async (t) => {
  const sources = {
    'src/a.erl':
      '-ifdef(A).\n-include("trace.hrl").\n-else.\n-define(TRACE, ok).\n-endif.\nf(State) -> ?TRACE.',
    'src/b.erl':
      '-compile(warn_unused_import).\n-import(lists, [sum/1]).\n-ifdef(A).\n-include("tests.hrl").\n-endif.\nf(_) -> ok.',
    'src/c.erl':
      '-include_lib("gone/include/gone.hrl").\n-ifndef(TRACE).\n-define(TRACE, ok).\n-endif.\nf(State) -> ?TRACE.',
    'src/d.erl': '-ifdef(A).\n-type bool() :: 0 | 1.\n-endif.\n-spec f(bool()) -> ok.\nf(_) -> ok.',
    'src/e.erl': '-ifdef(A).\nlait(Q) -> Q.\n-else.\n-import(queue, [lait/1]).\n-endif.\nf(Q) -> lait(Q).',
    'src/f.erl': 'f(Q) -> httpd:parse_query(Q).',
    'src/g.erl': 'f(_) -> dbg:stop_clear().',
    'src/httpd.erl': '-export([parse_query/1]).\nparse_query(Q) -> Q.\nf(_) -> ok.',
  };
  const whole = Object.entries(sources).map(([path, body]) => [
    path,
    `-module(${path.slice(4, -4)}).\n-export([f/1]).\n${body}\n`,
  ]);
  const cwd = tempFolder(t, {
    ...HEADERS,
    ...Object.fromEntries(whole),
    'rebar.config': '{minimum_otp_vsn, "21"}.',
  });
  t.has(erlint(['--diff'], { cwd }), { status: 0, stdout: '' });
});

t.test('under warnings_as_errors, a fix that leaves a warning is thrown away', async (t) => {
  const text = '-module(m).\n-export([f/1]).\nf(X) -> {{drop, X}, {drop, g()}}.\ng() -> ok.\n';
  const cwd = tempFolder(t, {
    '.erlintrc': { patterns: { drop: rewrite('{drop, _@_}', 'ok') } },
    'rebar.config': '{erl_opts, [warnings_as_errors]}.',
    'src/m.erl': text,
  });
  const { stdout, stderr } = erlint(['--diff'], { cwd });
  t.equal(applyPatch(text, stdout), text.replace('f(X) -> {{drop, X}', 'f(_X) -> {ok'));
  t.match(stderr, 'g/0');
});

t.test('a patch of thousands of fixes applies', async (t) => {
  const moduleWith = (name: string) =>
    `-module(m).\n-export([f/2]).\n${Array.from({ length: 1600 }, (_, i) => `f(${i}, ${name}) -> ?LINE`).join(';\n')}.`;
  const cwd = tempFolder(t, { 'm.erl': moduleWith('X') });
  t.ok(applyPatch(moduleWith('X'), erlint(['--diff'], { cwd }).stdout) === moduleWith('_X'));
});
