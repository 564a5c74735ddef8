import { defineRule, show, type NameArity } from '@erlint/sdk';
import { waivedInConfig, waivedInSource } from './shared/hank.js';
import { mentionedIn, mentionsIn } from './shared/mentions.js';

export default defineRule({
  docs: {
    summary: 'A behaviour declares a callback that nothing calls.',
    reason:
      'Every module of the behaviour implements it for nothing. It counts as called when any module of the ' +
      'project has its name as an atom, or calls a function of that name in a module that implements the ' +
      'behaviour. The rule is wrong where only another project calls it, or where the name is put together ' +
      'at run time.',
    bad: `-callback open() -> ok.
-callback close() -> ok.
start(Backend) -> Backend:open().`,
    good: `-callback open() -> ok.
start(Backend) -> Backend:open().`,
  },
  messages: {
    unused: ({ name, arity }: NameArity) => `nothing calls the callback ${show(name)}/${arity}`,
  },
  create(context) {
    const { model } = context;
    const isWaived = waivedInSource(model, 'unused_callbacks');
    return {
      gather: () => ({
        mentions: mentionsIn(context),
        calls: [...new Set(model.calls.filter(({ via }) => via !== 'local').map(keyOf))],
        behaviours: model.behaviours.flatMap(({ attribute: { value } }) =>
          value.type === 'atom' ? value.value : [],
        ),
        callbacks: [...model.callbacks]
          .filter(({ source, name, arity }) => !isWaived(source.path, [name, arity]))
          .map((callback) => ({
            name: callback.name,
            arity: callback.arity,
            place: context.placeOf(callback),
          })),
      }),
    };
  },
  conclude({ gathered, project, report }) {
    const mentioned = mentionedIn(gathered);
    const called = new Set(gathered.flatMap(({ facts }) => facts.calls));
    const isWaived = waivedInConfig(project, 'unused_callbacks');
    for (const { module: behaviour, facts } of gathered) {
      for (const { name, arity, place } of facts.callbacks) {
        if (mentioned.has(name) || isWaived(place.file, [name, arity])) continue;
        const isCalledByName = gathered.some(
          ({ module, facts: { behaviours } }) =>
            behaviours.includes(behaviour.name) && called.has(keyOf({ module: module.name, name })),
        );
        if (!isCalledByName) report(place, 'unused', { name, arity });
      }
    }
  },
});

function keyOf({ module, name }: { module: string; name: string }): string {
  return `${module}:${name}`;
}
