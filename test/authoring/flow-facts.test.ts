import { definePack, defineRule } from 'erlint/sdk';
import { checkFixture } from 'erlint/testing';
import t from 'tap';

/** What `ask` says of each call of `probe` in the code. */
function answers(code: string, ask) {
  const found = new Map();
  const rule = defineRule({
    docs: { summary: 'Asks the model.' },
    messages: {},
    create: (context) => ({
      call(node) {
        if (context.resolveCall(node)?.name === 'probe') found.set(node.start, ask(context, node));
      },
    }),
  });
  checkFixture(definePack({ name: 'team', rules: { ask: rule } }), `-module(m).\n${code}`);
  return [...found.values()];
}

t.test('whether a value is used', async (t) => {
  const used = (body) => answers(`f(X) -> ${body}.`, ({ model }, node) => model.isValueUsed(node));
  t.same(used('probe(), probe()'), [false, true]);
  t.same(used('_ = probe(), g(probe()), {probe()}, ok'), [true, true, true]);
  t.same(used('case probe() of a -> probe(); b -> begin probe() end end, ok'), [true, false, false]);
  t.same(used('try probe() of _ -> probe() catch _ -> probe() end, ok'), [true, false, false]);
  t.same(used('try probe() after probe() end'), [true, false]);
  t.same(used('[probe() || _ <- probe(), probe()], ok'), [false, true, true]);
  t.same(used('probe() andalso probe(), catch probe(), ok'), [true, false, false]);
  t.same(used('fun() -> probe() end, receive after probe() -> probe() end, ok'), [true, true, false]);
});

t.test('what a variable is bound to', async (t) => {
  const bound = (body) =>
    answers(`f(P) -> ${body}.`, ({ model, textOf }, { args }) =>
      args.map((arg) => (model.boundTo(arg) ? textOf(model.boundTo(arg)) : '?')).join(' '),
    )[0];
  t.equal(bound('A = g(), B = A, C = P, probe(A, B, C, P, 1)'), 'g() g() P ? ?');
  t.equal(bound('T = {1, [2, 3]}, {A, [B | C]} = T, probe(A, B, C)'), '1 2 ?');
  t.equal(bound('{ok, A} = B = g(), probe(A, B)'), '? g()');
  t.equal(bound('case g() of {_} = A -> probe(A) end'), 'g()');
  t.equal(bound('case P of a -> A = 1; b -> A = 2 end, probe(A)'), '?');
  t.equal(bound('A = 1, A = g(), fun(P) -> probe(A, P) end'), '1 ?');
  t.equal(bound('A = A, {B, C} = {C, B}, probe(1)'), '?');
});

t.test('effects and exceptions', async (t) => {
  const head = '-record(r, {a = make_ref()}).\n-record(s, {a = 1}).\n';
  const kind = (code) =>
    answers(`${head}f(X) -> probe(${code}).`, ({ model }, { args: [arg] }) => [
      model.isPure(arg),
      model.canRaise(arg),
    ])[0];
  for (const code of ['{X, [1 + 2]}', '#s{}', 'X == 1', 'is_atom(X)', 'fun() -> X ! a end', 'catch hd(X)']) {
    t.same(kind(code), [true, false], code);
  }
  for (const code of [
    'X + 1',
    'length(X)',
    'X#s.a',
    '{_} = X',
    'lists:map(fun(Y) -> Y end, X)',
    '[Y || Y <- X]',
  ]) {
    t.same(kind(code), [true, true], code);
  }
  for (const code of ['X ! a', 'f(X)', 'X()', 'lists:map(X, [])', 'maps:fold(fun f/3, 0, X)', 'error(X)']) {
    t.same(kind(code), [false, true], code);
  }
  t.same(kind('#r{}'), [false, false]);
  t.same(kind('case X of a -> 1; _ -> 2 end'), [true, false]);
  t.same(kind('case X of a -> 1; X -> 2 end'), [true, true]);
});
