import { defineRule, formatName, show } from '@erlint/sdk';
import type { ConclusionDetails, ModuleContext, ModuleInfo, QualifiedName } from '@erlint/sdk';
import { isInOtherLikelyRelease } from './shared/assumed-release.js';
import { gatherCalls, suspectCalls } from './shared/calls.js';
import { isInDefaultBranch } from './shared/default-branches.js';
import { Precautions } from './shared/precautions.js';
import { mentionsIn, type Mention, type Reference } from './shared/references.js';
import { didYouMean, suggester, type Suggestion } from './shared/suggestions.js';

/** From this release the compiler itself warns of a call to `?MODULE:unexported()`. */
const COMPILER_CHECKS_OWN_MODULE_FROM = 28;

/** What is unusual about a call. */
interface Note {
  /** Its name does not stand beside its module, so that changing the name is not enough. */
  readonly isImported: boolean;
  /** A macro from the build would take it away. */
  readonly isDefault: boolean;
}

export default defineRule({
  docs: {
    summary: 'A function is called that its module does not export.',
    reason:
      'The compiler sees one module at a time, so the call compiles and then fails with `undef`. ' +
      'The rule also follows `fun M:F/A`, `-import`, and `apply` or `spawn` with literal names. ' +
      'It is silent where it cannot be certain, and where the code tests for the function first.',
    bad: 'backwards(List) -> lists:revers(List).',
    good: 'backwards(List) -> lists:reverse(List).',
  },
  level: 'warn',
  messages: {
    undefined: ({ target, suggestion }: { target: QualifiedName; suggestion: Suggestion | undefined }) => ({
      text: `${formatName(target)} is undefined or not exported`,
      help: didYouMean(target.module, suggestion),
    }),
  },
  gatherFrom: 'linted',
  create(context) {
    const { release } = context;
    const precautions = new Precautions(context);
    const isExpected = (mention: Mention): boolean =>
      precautions.expectsMissingFunction(mention) ||
      (release.module(mention.module) !== undefined && precautions.checksRelease(mention));

    return {
      ...precautions.visitors,
      gather() {
        const mentions = mentionsIn(context, (target) => isInDoubt(target, context)).filter(
          (mention) => !isReportedByCompiler(mention, context) && !isExpected(mention),
        );
        return gatherCalls(mentions, context, (mention) => noteOn(mention, context));
      },
    };
  },
  conclude({ gathered, project, release, report }) {
    const suggest = suggester();
    const moduleOf = ({ module }: QualifiedName, from: ModuleInfo): ModuleInfo | undefined =>
      module === from.name && from.isComplete ? from : project.module(module);
    const isLacking = (target: QualifiedName, from: ModuleInfo): boolean =>
      moduleOf(target, from)?.exportsFunction(target.name, target.arity) === false;

    for (const { from, call, note } of suspectCalls(gathered, isLacking)) {
      const module = moduleOf(call, from);
      if (module === undefined || mayBeExported(module, call, from)) continue;
      if (module.origin === 'otp' && release.addedIn(module.name, { kind: 'function', ...call })) continue;
      if (call.caller === undefined && module.exportsType(call.name, call.arity) === true) {
        const help = "that is a type: write :: in place of the field's =";
        report(call.place, 'undefined', { target: call, suggestion: undefined }, { help });
        continue;
      }
      if (note?.isDefault && !from.isBuildKnown) continue;
      const suggestion = suggest(call, () => module.functions);
      const fix = note?.isImported ? undefined : renaming(call, suggestion);
      report(call.place, 'undefined', { target: call, suggestion }, { fix });
    }
  },
});

function noteOn({ node, nameNode }: Mention, { resolveCall }: ModuleContext): Note | undefined {
  const isImported = resolveCall(node)?.via === 'import';
  const isDefault = isInDefaultBranch(nameNode);
  return isImported || isDefault ? { isImported, isDefault } : undefined;
}

/** Most calls go to OTP and are right, and settling those here keeps the facts small. */
function isInDoubt({ module, name, arity }: QualifiedName, context: ModuleContext): boolean {
  const { release } = context;
  const inOtp = release.module(module);
  if (inOtp?.exportsFunction(name, arity) === true) return false;
  if (inOtp && isInOtherLikelyRelease(module, { kind: 'function', name, arity }, context)) return false;
  return release.obsoleteFunction(module, name, arity)?.status !== 'removed';
}

function isReportedByCompiler(
  { module, node }: Mention,
  { model, release, resolveCall }: ModuleContext,
): boolean {
  return (
    release.number >= COMPILER_CHECKS_OWN_MODULE_FROM &&
    module === model.name &&
    resolveCall(node)?.module === module &&
    !model.options.has('export_all')
  );
}

/** Tests run against a build with `TEST` and options of its own, and a dependency's macros are its own affair. */
function mayBeExported(module: ModuleInfo, call: Reference, from: ModuleInfo): boolean {
  return (from.isTest || module.origin === 'dependency') && module.mayExport(call.name);
}

function renaming(call: Reference, suggestion: Suggestion | undefined): ConclusionDetails['fix'] {
  if (!suggestion?.arities.includes(call.arity)) return undefined;
  const text = show(suggestion.name);
  return { title: `Change to ${text}`, safe: false, edits: [{ target: call.place, text }] };
}
