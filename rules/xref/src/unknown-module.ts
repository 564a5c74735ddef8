import { defineRule, nearestName, show, type ModuleInfo, type QualifiedName } from '@erlint/sdk';
import { gatherCalls, suspectCalls } from './shared/calls.js';
import { Precautions } from './shared/precautions.js';
import { mentionsIn } from './shared/references.js';
import { mayBeSlipFor } from './shared/suggestions.js';

export default defineRule({
  docs: {
    summary: 'A module is called that is not in the project, its dependencies or OTP.',
    reason:
      'Its name is misspelt, or a dependency is not declared. A module that is made at run time looks the same: ' +
      'name it in `-ignore_xref`. The rule is silent while a dependency has not been fetched.',
    bad: 'backwards(List) -> list:reverse(List).',
    good: 'backwards(List) -> lists:reverse(List).',
  },
  messages: {
    unknown: ({ module, nearest }: { module: string; nearest: string | undefined }) => ({
      text: `there is no module ${show(module)} in the project, its dependencies or OTP`,
      help: nearest && `did you mean ${show(nearest)}?`,
    }),
  },
  gatherFrom: 'linted',
  create(context) {
    const { model, release } = context;
    const precautions = new Precautions(context);
    // A module that OTP has yet to gain, or has lost, is the business of other rules.
    const isForeign = (module: string): boolean =>
      module !== model.name && !release.module(module) && release.addedIn(module) === undefined;

    return {
      ...precautions.visitors,
      gather() {
        const mentions = mentionsIn(context, ({ module }) => isForeign(module))
          .filter(
            ({ module, name, arity }) => release.obsoleteFunction(module, name, arity)?.status !== 'removed',
          )
          .filter((mention) => !precautions.expectsMissingModule(mention));
        return gatherCalls(mentions, context);
      },
    };
  },
  conclude({ gathered, project, report }) {
    const isUnknown = ({ module }: QualifiedName, from: ModuleInfo): boolean =>
      !project.module(module) && !project.mayExist(module, from);
    for (const { call } of suspectCalls(gathered, isUnknown)) {
      const { module, place } = call;
      const candidates = project.modules.map(({ name }) => name).filter((name) => mayBeSlipFor(module, name));
      const nearest = nearestName(module, candidates);
      report(place, 'unknown', { module, nearest });
    }
  },
});
