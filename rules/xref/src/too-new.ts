import { defineRule, formatName, type QualifiedName } from '@erlint/sdk';
import { callsAmong } from './shared/ignores.js';
import { Precautions } from './shared/precautions.js';
import { mentionsIn, referenceTo } from './shared/references.js';

export default defineRule({
  docs: {
    summary: 'A function of OTP is called that the chosen release does not have yet.',
    reason:
      'The call compiles on the older release, and fails there with `undef`. Code that asks for the release, ' +
      'tests for the module or catches the error is left alone.',
    bad: `%%% otp: 26
parse(Text) -> json:decode(Text).`,
    good: `%%% otp: 26
-if(?OTP_RELEASE >= 27).
parse(Text) -> json:decode(Text).
-else.
parse(Text) -> jsx:decode(Text).
-endif.`,
  },
  level: 'warn',
  messages: {
    tooNew: ({ target, added, chosen }: { target: QualifiedName; added: number; chosen: number }) => ({
      text: `${formatName(target)} was added in OTP ${added}, and is not in OTP ${chosen}`,
      help: `require OTP ${added}, or put the call behind -if(?OTP_RELEASE >= ${added})`,
    }),
  },
  gatherFrom: 'linted',
  create(context) {
    const { release } = context;
    const precautions = new Precautions(context);
    const addedIn = ({ module, name, arity }: QualifiedName): number | undefined =>
      release.module(module)?.exportsFunction(name, arity)
        ? undefined
        : release.addedIn(module, { kind: 'function', name, arity });

    return {
      ...precautions.visitors,
      gather: () =>
        mentionsIn(context, (target) => addedIn(target) !== undefined)
          .filter(
            (mention) => !precautions.expectsMissingModule(mention) && !precautions.checksRelease(mention),
          )
          .map((mention) => ({ ...referenceTo(mention, context), added: addedIn(mention) ?? 0 })),
    };
  },
  conclude({ gathered, project, release, report }) {
    for (const { from, call } of callsAmong(gathered)) {
      // A project or a dependency may bring a module of its own for older releases.
      const module = project.module(call.module);
      if (module ? module.origin !== 'otp' : project.mayExist(call.module, from)) continue;
      report(call.place, 'tooNew', { target: call, added: call.added, chosen: release.number });
    }
  },
});
