import { definePack, defineRule, show } from 'erlint/sdk';
import { checkFixture } from 'erlint/testing';
import t from 'tap';

const HEAD = '-module(m).\n-record(r, {a = 1, b}).\n';

function inspect(code: string, create) {
  const rule = defineRule({ docs: { summary: 'Asks the model.' }, messages: {}, create });
  checkFixture(definePack({ name: 'team', rules: { ask: rule } }), HEAD + code);
}

function describe(shape): string {
  if (shape.kind === 'constant') return show(shape.term);
  if (shape.kind === 'tuple') return `{${shape.elements.map(describe).join(',')}}`;
  if (shape.kind === 'cons') return `[${describe(shape.head)}|${describe(shape.tail)}]`;
  if (shape.kind === 'none') return shape.reason ? `raises ${show(shape.reason)}` : 'raises';
  return shape.kind === 'type' ? `${shape.type}()` : '_';
}

/** What is known of the last expression of a body. */
function shapeOf(body: string) {
  let found;
  inspect(`f(P) -> ${body}.`, ({ model }) => ({
    function: ({ clauses }) => (found = describe(model.shapeOf(clauses[0].body.at(-1)))),
  }));
  return found;
}

/** Whether the first clause covers the second. */
function covers(general: string, specific: string) {
  let found;
  inspect(`f(B, P) -> case P of ${general} -> 1; ${specific} -> 2 end.`, ({ model }) => ({
    case: ({ clauses }) => (found = model.covers(clauses[0], clauses[1])),
  }));
  return found;
}

t.test('values flow through bindings', async (t) => {
  for (const [body, expected] of [
    ['A = 2, B = A * 3, {A, B}', '{2,6}'],
    ['T = {ok, P, [1 | P]}, T', '{ok,_,[1|_]}'],
    ['{A, [B | _]} = {P, "ab"}, {A, B}', '{_,97}'],
    ['R = #r{b = P}, R#r.a', '1'],
    ['R = #r{}, R#r{b = 2}', '{r,1,2}'],
    ['N = atom_to_list(ab), length(N)', '2'],
    ['case 1 > 2 of true -> a; false -> b end', 'b'],
    ['case P of a -> 1; _ -> 2.0 end', 'number()'],
    ['case P of a -> A = 1; _ -> A = 2 end, A', '_'],
    ['A = 1, fun(A) -> A end', 'fun()'],
    ['L = length(P), L', 'integer()'],
    ['P > 1 andalso is_atom(P)', 'boolean()'],
    ['A = a, A + 1', 'raises badarith'],
    ['map_get(k, #{})', 'raises {badkey,k}'],
    ['{_, _} = [P]', 'raises'],
    ['1 bsl 100000000', 'integer()'],
  ]) {
    t.equal(shapeOf(body), expected, body);
  }
});

t.test('a value that doubles forty times is not built', async (t) => {
  const steps = Array.from({ length: 40 }, (_, i) => `L${i + 1} = L${i} ++ L${i}`);
  t.equal(shapeOf(`L0 = [a], ${steps.join(', ')}, L40`), '_');
  const pairs = Array.from({ length: 40 }, (_, i) => `T${i + 1} = {T${i}, T${i}}`);
  t.equal(shapeOf(`T0 = a, ${pairs.join(', ')}, T40 == T40`), 'boolean()');
});

t.test('one clause covers another', async (t) => {
  for (const [general, specific] of [
    ['{error, _}', '{error, X} when X > 1'],
    ['#r{}', '{r, 1, _}'],
    ['"a" ++ _', '[$a, $b]'],
    ['#{a := _}', '#{b := 1, a := {_}}'],
    ['<<"a", _/binary>>', '<<97, _:16, _/binary>>'],
    ['_ when 2 > 1', 'a'],
    ['{_, b} = {a, _}', '{a, b}'],
  ]) {
    t.equal(covers(general, specific), true, `${general} covers ${specific}`);
  }
  for (const [general, specific] of [
    ['{X, X}', '{1, 2}'],
    ['B', 'a'],
    ['X when X > 1', '2'],
    ['1', '1.0'],
    ['#{a := _}', '#{}'],
    ['<<_/binary>>', '<<_:3>>'],
    ['#undefined{}', '#undefined{}'],
  ]) {
    t.equal(covers(general, specific), false, `${general} does not cover ${specific}`);
  }
});
