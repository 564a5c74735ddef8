import { defineRule, formatName, type ModuleContext, type QualifiedName } from '@erlint/sdk';
import { isInOtherLikelyRelease } from './shared/assumed-release.js';
import { gatherCalls, suspectCalls } from './shared/calls.js';
import { ignoresIn, isIgnored } from './shared/ignores.js';
import { didYouMean, suggester, type Suggestion } from './shared/suggestions.js';

export default defineRule({
  docs: {
    summary: 'A type is used that its module does not export.',
    reason: 'Dialyzer takes an unknown type for `any()`, so the spec that has it checks nothing.',
    bad: '-type moment() :: calendar:date_time().',
    good: '-type moment() :: calendar:datetime().',
  },
  level: 'warn',
  messages: {
    undefined: ({ target, suggestion }: { target: QualifiedName; suggestion: Suggestion | undefined }) => ({
      text: `the type ${formatName(target)} is undefined or not exported`,
      help: didYouMean(target.module, suggestion),
    }),
    tooNew: ({ target, added, chosen }: { target: QualifiedName; added: number; chosen: number }) =>
      `the type ${formatName(target)} was added in OTP ${added}, and is not in OTP ${chosen}`,
  },
  gatherFrom: 'linted',
  create: (context) => ({
    gather() {
      const { model } = context;
      if (model.unknownTransforms.length > 0) return [];
      const ignores = ignoresIn(model);
      const mentions = model.typeUses.flatMap(({ module, name, arity, node }) => {
        if (node.type !== 'remoteType') return [];
        const target = { module, name, arity };
        if (!isInDoubt(target, context) || isIgnored(ignores, model.name, target)) return [];
        return [{ ...target, node, nameNode: node.name, caller: undefined }];
      });
      return gatherCalls(mentions, context);
    },
  }),
  conclude({ gathered, project, release, report }) {
    const suggest = suggester();
    const isLacking = ({ module, name, arity }: QualifiedName): boolean =>
      project.module(module)?.exportsType(name, arity) === false;
    for (const { from, call: target } of suspectCalls(gathered, isLacking)) {
      const module = project.module(target.module);
      if (module === undefined) continue;
      if ((from.isTest || module.origin === 'dependency') && module.mayExport(target.name)) continue;
      const added =
        module.origin === 'otp' ? release.addedIn(module.name, { kind: 'type', ...target }) : undefined;
      if (added !== undefined) report(target.place, 'tooNew', { target, added, chosen: release.number });
      else report(target.place, 'undefined', { target, suggestion: suggest(target, () => module.types) });
    }
  },
});

function isInDoubt({ module, name, arity }: QualifiedName, context: ModuleContext): boolean {
  const { model, release } = context;
  // A module may name its own types in full without exporting them.
  if (module === model.name && model.types.has(name, arity)) return false;
  if (module === 'erlang' && release.isBuiltInType(name, arity)) return false;
  if (release.module(module)?.exportsType(name, arity) === true) return false;
  if (release.module(module) && isInOtherLikelyRelease(module, { kind: 'type', name, arity }, context))
    return false;
  return release.obsoleteType(module, name, arity)?.status !== 'removed';
}
