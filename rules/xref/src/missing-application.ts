import { defineRule, show } from '@erlint/sdk';
import { callsAmong } from './shared/ignores.js';
import { fileNameOf } from './shared/paths.js';
import { Precautions } from './shared/precautions.js';
import { mentionsIn, referenceTo } from './shared/references.js';

/** Every node runs these. */
const ALWAYS_THERE = new Set(['erts', 'kernel', 'stdlib']);

const example = (applications: string): string => `%%% --- src/token.erl
-module(token).
new() -> crypto:strong_rand_bytes(16).
%%% --- src/shop.app.src
{application, shop, [{applications, [${applications}]}]}.`;

export default defineRule({
  docs: {
    summary: 'An application is used that the `.app.src` does not name.',
    reason:
      'A release holds only the applications that are named, so the call works in the shell and in tests, and ' +
      'fails in production. Each module is told once of each application.',
    bad: example('kernel, stdlib'),
    good: example('kernel, stdlib, crypto'),
  },
  messages: {
    missing: ({ used, module, file }: { used: string; module: string; file: string }) => ({
      text: `${show(module)} belongs to the application ${show(used)}, which ${file} does not name`,
      help: `add ${show(used)} to its applications`,
    }),
  },
  gatherFrom: 'linted',
  create(context) {
    const precautions = new Precautions(context);
    const mayBeMissing = (module: string): boolean =>
      !ALWAYS_THERE.has(context.release.module(module)?.application ?? '');

    return {
      ...precautions.visitors,
      gather: () =>
        mentionsIn(context, ({ module }) => mayBeMissing(module))
          .filter((mention) => !precautions.looksForModule(mention))
          .map((mention) => referenceTo(mention, context)),
    };
  },
  conclude({ gathered, project, report }) {
    const told = new Set<string>();
    for (const { from, call } of callsAmong(gathered)) {
      const own =
        from.application === undefined || from.isTest ? undefined : project.application(from.application);
      const used = project.module(call.module)?.application;
      if (own === undefined || used === undefined || used === own.name || own.dependencies.includes(used))
        continue;
      const pair = `${call.place.owner} ${used}`;
      if (!told.has(pair))
        report(call.place, 'missing', { used, module: call.module, file: fileNameOf(own.file) });
      told.add(pair);
    }
  },
});
