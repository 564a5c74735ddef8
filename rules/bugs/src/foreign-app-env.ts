import { defineRule, show, type ProjectIndex } from '@erlint/sdk';

const READERS = new Set(['get_env/2', 'get_env/3', 'get_all_env/1']);

export default defineRule({
  docs: {
    summary: 'A module reads the environment of an application that its own does not depend on.',
    reason:
      'That application may not be loaded yet, or not be in the release, and then the read quietly gives the default. ' +
      'Tests are left alone. The rule is wrong where that is foreseen, and where the name only groups settings in `sys.config`.',
    bad: `%%% --- src/shop.app.src\n{application, shop, []}.\n%%% --- src/shop.erl\n-module(shop).\nport() -> application:get_env(web, port).`,
    good: `%%% --- src/shop.app.src\n{application, shop, []}.\n%%% --- src/shop.erl\n-module(shop).\nport() -> application:get_env(shop, port).`,
  },
  messages: {
    foreign: ({ own, read }: { own: string; read: string }) => ({
      text: `${show(own)} reads the environment of ${show(read)}, which it does not depend on`,
      help: `move the setting to ${show(own)}, or add ${show(read)} to its applications`,
    }),
  },
  gatherFrom: 'linted',
  create: ({ model, placeOf }) => ({
    gather: () =>
      model.calls.flatMap(({ module, name, arity, node }) => {
        const first =
          module === 'application' && READERS.has(`${name}/${arity}`) && node.type === 'call'
            ? node.args[0]
            : undefined;
        return first?.type === 'atom' ? [{ read: first.value, place: placeOf(first) }] : [];
      }),
  }),
  conclude({ gathered, project, report }) {
    for (const { module, facts } of gathered) {
      const own = module.application;
      if (facts.length === 0 || module.isTest || own === undefined || !project.application(own)) continue;
      const loaded = loadedWith(own, project);
      for (const { read, place } of facts) if (!loaded.has(read)) report(place, 'foreign', { own, read });
    }
  },
});

function loadedWith(application: string, project: ProjectIndex): Set<string> {
  const loaded = new Set([application, 'kernel', 'stdlib']);
  for (const name of loaded)
    for (const dependency of project.application(name)?.dependencies ?? []) loaded.add(dependency);
  return loaded;
}
