import { defineRule, formatName, type Deprecation, type QualifiedName } from '@erlint/sdk';
import { gatherCalls, suspectCalls } from './shared/calls.js';
import { mentionsIn } from './shared/references.js';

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
  create(context) {
    const isOutside = ({ module }: QualifiedName): boolean =>
      module !== context.model.name && !context.release.module(module);
    return { gather: () => gatherCalls(mentionsIn(context, isOutside), context) };
  },
  conclude({ gathered, project, report }) {
    const deprecationOf = ({ module, name, arity }: QualifiedName): Deprecation | undefined =>
      project.module(module)?.deprecationOf(name, arity);
    for (const { call } of suspectCalls(gathered, (target) => deprecationOf(target) !== undefined)) {
      if (project.module(call.module)?.exportsFunction(call.name, call.arity) !== true) continue;
      report(call.place, 'deprecated', { target: call, advice: deprecationOf(call)?.advice });
    }
  },
});
