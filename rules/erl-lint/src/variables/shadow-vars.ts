import { defineRule } from '@erlint/sdk';

const PLACES: Partial<Record<string, string>> = { fun: 'fun', funName: 'named fun', generator: 'generate' };

export default defineRule({
  docs: {
    summary: 'A variable in the head of a fun, or in a generator, that hides one of the same name.',
    reason: 'It looks like a match against the outer value, but binds a new variable.',
    bad: `find(Key, Pairs) -> [Value || {Key, Value} <- Pairs].`,
    good: `find(Key, Pairs) -> [Value || {K, Value} <- Pairs, K =:= Key].`,
  },
  level: 'warn',
  messages: {
    shadows: ({ name, place }: { name: string; place: string }) =>
      `variable ${name} in this ${place === 'generate' ? 'generator' : place} hides an outer ${name}`,
  },
  compiler: { option: 'shadow_vars', descriptors: { shadows: '{shadowed_var,Name,Place}' } },
  create: ({ model, report }) => ({
    module() {
      for (const { name, node, origin, shadows } of model.bindings) {
        if (shadows === undefined) continue;
        const related = shadows
          .slice(0, 1)
          .map((outer) => ({ target: outer.node, message: `the outer ${name}` }));
        report(node, 'shadows', { name, place: PLACES[origin] ?? origin }, { related });
      }
    },
  }),
});
