import { defineRule, show, type Key, type ProjectIndex } from '@erlint/sdk';
import { waivedInConfig } from './shared/hank.js';
import { mentionedIn, mentionsIn } from './shared/mentions.js';
import { fileNameOf } from './shared/paths.js';

const APPLICATION = `%%% --- src/shop.app.src
{application, shop, [{env, [{port, 8080}]}]}.`;

/** rebar3 reads this of a plugin. */
const READ_BY_TOOLS = ['providers'];

export default defineRule({
  docs: {
    summary: "A key of an application's environment is one that no module names.",
    reason:
      'Setting it has no effect, so it is left over or misspelt. The rule reads `env` in `.app.src`, and the ' +
      "entries of `sys.config` for the project's own applications. It is silent about an application that calls " +
      '`application:get_all_env`. It is wrong where a dependency reads the key, or where its name is put together ' +
      'at run time.',
    bad: `port() -> 8080.\n${APPLICATION}`,
    good: `port() -> application:get_env(shop, port, 8080).\n${APPLICATION}`,
  },
  messages: {
    unused: ({ application, name }: { application: string; name: string }) =>
      `no module reads the key ${show(name)} of ${show(application)}`,
  },
  create: (context) => ({
    gather: () => ({
      mentions: mentionsIn(context),
      readsAll: context.model.calls.some(
        ({ module, name }) => module === 'application' && name === 'get_all_env',
      ),
    }),
  }),
  conclude({ gathered, project, report }) {
    const mentioned = new Set([...READ_BY_TOOLS, ...mentionedIn(gathered)]);
    const readWhole = new Set(
      gathered.filter(({ facts }) => facts.readsAll).map(({ module }) => module.application),
    );
    const isWaived = waivedInConfig(project, 'unused_configuration_options');
    for (const termFile of project.termFiles) {
      const { file } = termFile;
      for (const { application, keys } of environmentsIn(termFile, project)) {
        for (const { name, place } of readWhole.has(application) ? [] : keys) {
          if (mentioned.has(name) || isWaived(file, [name]) || isWaived(file, [fileNameOf(file), name]))
            continue;
          report(place, 'unused', { application, name });
        }
      }
    }
  },
});

function environmentsIn(
  { file, keys }: ProjectIndex['termFiles'][number],
  project: ProjectIndex,
): { application: string; keys: readonly Key[] }[] {
  const name = fileNameOf(file);
  if (name === 'rebar.config') return [];
  if (name.endsWith('.app.src')) {
    const env = keys.find((key) => key.name === 'env');
    return env ? [{ application: name.slice(0, -'.app.src'.length), keys: env.keys }] : [];
  }
  return keys
    .filter((key) => project.application(key.name))
    .map((key) => ({ application: key.name, keys: key.keys }));
}
