import fc from 'fast-check';
import t from 'tap';
import { forEachChild, parseWritten } from '../../packages/syntax/src/index.js';

function typesIn(text: string) {
  const types: string[] = [];
  const visit = (node) => (types.push(node.type), forEachChild(node, visit));
  parseWritten(text).forms.forEach(visit);
  return types;
}

t.test('macros in odd places are nodes', async (t) => {
  const uses = {
    'f(#?R{a = A}) -> A#?R.b.': 2,
    'f() -> ?M:?F(1), fun ?M:?F/1.': 4,
    '?NAME(X) -> X.': 1,
    'f() -> "a" ?B "c".': 1,
    'f(X) -> case X of ?CLAUSE(a); _ -> b end.': 1,
    '?FORM(a, b).': 1,
    'f(X) -> ?assertMatch({ok, N} when N > ?MIN, X).': 2,
    '-record(r, {?COMMON, b :: ?TYPE}).': 2,
    '-spec f(?T) -> ?U(a | b).': 2,
    '-export([?API]).': 1,
    'f(<<X:?SIZE/?KIND, ?SEGMENT(Y)>>) -> X.': 3,
  };
  for (const [text, count] of Object.entries(uses)) {
    const types = typesIn(text);
    t.same([types.includes('raw'), types.filter((type) => type === 'macroUse').length], [false, count], text);
  }
});

t.test("a macro's body is parsed by the grammar that takes it", async (t) => {
  const bodies = {
    'X + 1': 'binaryOp',
    'is_atom(X); is_list(X)': 'guarded',
    'a | b': 'union',
    'X -> ok; _ -> error': 'clause',
    'X:8/unsigned': 'segment',
    '??X': 'stringified',
    'begin X': 'raw',
  };
  for (const [body, type] of Object.entries(bodies)) {
    t.match(parseWritten(`-define(M(X), ${body}).`).forms, [{ type: 'define', body: [{ type }] }], body);
  }
});

t.test('branches', async (t) => {
  const file = parseWritten('-ifdef(A).\n-if(?B > 1).\n-else.\nf() -> 1.\n-endif.\n-endif.\ng() -> 2.\n');
  const around = file.forms
    .filter(({ type }) => type === 'function')
    .map((form) =>
      file.branchesAround(form).map(({ opening, directive }) => `${opening.kind} ${directive.kind}`),
    );
  t.same(around, [['ifdef ifdef', 'if else'], []]);
});

t.test('any text gives forms and tokens that leave out only white space', async (t) => {
  const pieces =
    `-define( -ifdef( -endif. f ( ) ? ?? M X , ; . -> when case of end { } # << >> " ' $ % \\ ~ """ 1.e 16#`.split(
      ' ',
    );
  const texts = fc
    .array(fc.constantFrom(...pieces, ' ', '\n', '.\n'), { maxLength: 40 })
    .map((all) => all.join(''));
  const printsBack = fc.property(texts, (text) => {
    const { tokens, comments, forms } = parseWritten(text);
    let [printed, end] = ['', 0];
    for (const piece of [...tokens, ...comments].sort((left, right) => left.start - right.start)) {
      printed += text.slice(end, piece.start).replaceAll(/\S/g, '') + piece.text;
      end = piece.end;
    }
    const isInForm = ({ start }) => forms.some((form) => form.start <= start && start <= form.end);
    return printed + text.slice(end).replaceAll(/\S/g, '') === text && tokens.every(isInForm);
  });
  t.doesNotThrow(() => fc.assert(printsBack, { seed: 14, numRuns: 3000 }));
});
