import { defineRule, show } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A parse transform of which erlint knows nothing.',
    reason:
      'erlint runs no Erlang, so it holds back the findings that the transform could make untrue, such as ' +
      'undefined functions and unused variables. To have them again, ' +
      '[declare what it does](parse-transforms.md#declaring-a-transform). Each transform is reported once in a run.',
    bad: `-compile({parse_transform, tracing}).`,
    good: `-compile({parse_transform, lager_transform}).`,
  },
  level: 'warn',
  messages: {
    unknown: ({ name, modules }: { name: string; modules: number }) => ({
      text:
        `the parse transform ${show(name)} is unknown, so some checks are skipped in ` +
        (modules === 1 ? 'this module' : `the ${modules} modules that use it`),
      help: `say what it does in the configuration, or that it changes nothing: "transforms": { ${JSON.stringify(name)}: {} }`,
    }),
  },
  gatherFrom: 'linted',
  create: ({ model, placeOf }) => ({
    gather() {
      const uses = model.unknownTransforms.map(({ name, attribute }) => {
        const target = attribute ?? model.moduleAttribute;
        return { name, place: target && placeOf(target) };
      });
      return uses.length > 0 ? uses : undefined;
    },
  }),
  conclude({ gathered, report }) {
    const uses = gathered.flatMap(({ module, facts }) =>
      facts.map(({ name, place }) => ({ name, target: place ?? module.file })),
    );
    for (const name of new Set(uses.map((use) => use.name))) {
      const namesakes = uses.filter((use) => use.name === name);
      const target = namesakes[0]?.target;
      if (target !== undefined) report(target, 'unknown', { name, modules: namesakes.length });
    }
  },
});
