import { defineRule, formatName, type QualifiedName } from '@erlint/sdk';
import { callsAmong } from './shared/ignores.js';
import { mentionsIn, referenceTo } from './shared/references.js';

const LIBRARY = `%%% --- store.erl
-module(store).
-export([fetch/1, find/1]).
-deprecated([{fetch, 1, "use find/1"}]).
fetch(Key) -> find(Key).
find(Key) -> get(Key).`;

export default defineRule({
  docs: {
    summary: 'A function is called that the project or a dependency marks `-deprecated`.',
    reason: "The compiler knows only of OTP's own deprecations. A module's calls to itself are left alone.",
    bad: `user() -> store:fetch(user).\n${LIBRARY}`,
    good: `user() -> store:find(user).\n${LIBRARY}`,
  },
  level: 'warn',
  messages: {
    deprecated: ({ target, advice }: { target: QualifiedName; advice: string | undefined }) => ({
      text: `${formatName(target)} is deprecated`,
      help: advice,
    }),
  },
  gatherFrom: 'linted',
  create: (context) => ({
    gather: () =>
      mentionsIn(
        context,
        ({ module }) => module !== context.model.name && !context.release.module(module),
      ).map((mention) => referenceTo(mention, context)),
  }),
  conclude({ gathered, project, report }) {
    for (const { call } of callsAmong(gathered)) {
      const module = project.module(call.module);
      const deprecation = module?.deprecationOf(call.name, call.arity);
      if (deprecation === undefined || module?.exportsFunction(call.name, call.arity) !== true) continue;
      report(call.place, 'deprecated', { target: call, advice: deprecation.advice });
    }
  },
});
