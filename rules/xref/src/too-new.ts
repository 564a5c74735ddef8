import { defineRule, formatName, type ModuleInfo, type QualifiedName, type Release } from '@erlint/sdk';
import { gatherCalls, suspectCalls } from './shared/calls.js';
import { Precautions } from './shared/precautions.js';
import { mentionsIn } from './shared/references.js';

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
    const precautions = new Precautions(context);
    return {
      ...precautions.visitors,
      gather() {
        const mentions = mentionsIn(
          context,
          (target) => addedIn(target, context.release) !== undefined,
        ).filter(
          (mention) => !precautions.expectsMissingModule(mention) && !precautions.checksRelease(mention),
        );
        return gatherCalls(mentions, context);
      },
    };
  },
  conclude({ gathered, project, release, report }) {
    // A project or a dependency may bring a module of its own for older releases.
    const isLeftToOtp = (target: QualifiedName, from: ModuleInfo): boolean => {
      const module = project.module(target.module);
      return module ? module.origin === 'otp' : !project.mayExist(target.module, from);
    };
    for (const { call } of suspectCalls(gathered, isLeftToOtp)) {
      const added = addedIn(call, release);
      if (added !== undefined) report(call.place, 'tooNew', { target: call, added, chosen: release.number });
    }
  },
});

function addedIn({ module, name, arity }: QualifiedName, release: Release): number | undefined {
  return release.module(module)?.exportsFunction(name, arity)
    ? undefined
    : release.addedIn(module, { kind: 'function', name, arity });
}
