import type { Form, FunctionDefinition, ParsedModule, Salvage } from '@erlint/syntax';
import type { ErrorInfo } from '../diagnostic.js';
import type { Environment } from '../model/environment.js';
import type { Gap } from '../model/model.js';
import { MISSING_FUNCTION, subjectOf, tagOf, UNUSED } from '../transforms/descriptors.js';
import type { Effects } from '../transforms/effects.js';
import { withGuessedRecords } from './guessed-records.js';
import { doubtHoles } from './holes.js';
import { readLostForm, type LostForm } from './lost-code.js';
import { namesReachedFrom } from './mentions.js';
import { shortfallOf, type Shortfall } from './missing.js';

/** What code that nobody has seen may make untrue, by defining, importing, exporting or using things. */
const COST_OF_ANYTHING = [
  ...UNUSED,
  ...MISSING_FUNCTION,
  'missing_spec',
  'undefined_type',
  'not_exported_opaque',
  'unexported_function',
  'illegal_guard_local_call',
];

/** The tags of findings that one lost form can cause anywhere in the module, by the form's kind. */
const COST_OF_FORM = new Map([
  // Its `-doc` goes to the next function, which may have one already.
  ...['function', 'type', 'opaque', 'callback'].map((kind): [string, string[]] => [kind, ['doc']]),
  ['module', ['undefined_module']],
  ['export', ['unused_function', 'undefined_behaviour_func', 'unexported_function']],
  ['export_type', ['unused_type', 'not_exported_opaque']],
  ['import', ['undefined_function']],
  ['compile', [...UNUSED, 'undefined_behaviour_func']],
  ...['unknown', 'if', 'elif'].map((kind): [string, string[]] => [kind, COST_OF_ANYTHING]),
]);
/** Few headers bring functions. Those of these testing libraries import many, and export a module's properties and types. */
const BRINGS_FUNCTIONS = /(^|\/)(proper|eqc|triq|hamcrest|qc)\w*\.hrl$/;

/** A module that lacks a header or a macro, made as whole as guesses can make it. */
export interface MendedModule {
  readonly forms: readonly Form[];
  readonly gaps: readonly Gap[];
  /** Takes away the findings that having what is missing might. What is wrong whatever it holds still stands. */
  fold(effects: Effects): void;
}

/** Nothing, if the module lacks nothing or only macros that its author forgot. */
export function mend(module: ParsedModule, environment: Environment | undefined): MendedModule | undefined {
  const shortfall = shortfallOf(module.forms, environment);
  const { headers, problems, excused, gaps } = shortfall;
  if (problems[0] === undefined) return undefined;
  const casualties = new Set<Form>(excused);
  const salvages = excused.map(({ salvage }) => salvage).filter(isWhole);
  const lost = excused.flatMap(({ salvage, lost }) =>
    isWhole(salvage) ? [] : readLostForm(lost, module.written.macroDefinitions),
  );
  const mayDefineRecord = (name: string): boolean =>
    headers.length > 0 || lost.some(({ kind, subject }) => kind === 'unknown' || subject === name);
  const forms = withGuessedRecords(
    module.forms.flatMap((form) =>
      form.type === 'problem' && form.salvage && casualties.has(form) ? [form, form.salvage.form] : form,
    ),
    module.forms.indexOf(problems[0]),
    mayDefineRecord,
  );

  return {
    forms,
    gaps,
    fold(effects) {
      for (const problem of excused) effects.excuse(problem);
      const mentioned = salvages.flatMap(({ holes }) => holes.flatMap(({ names }) => [...names]));
      effects.refute(explainer(forms, shortfall, lost, mentioned));
      doubtHoles(salvages, effects);
    },
  };
}

function isWhole(salvage: Salvage | undefined): salvage is Salvage<FunctionDefinition> {
  return salvage?.form.type === 'function';
}

function explainer(
  forms: readonly Form[],
  { headers, gaps }: Shortfall,
  lost: readonly LostForm[],
  mentioned: readonly string[],
): (errorInfo: ErrorInfo) => boolean {
  // A header whose name is misspelt is most likely one of the project's, with only macros, records and types.
  const bringsAnything =
    gaps.some(({ missing }) => missing?.kind !== 'macro') ||
    headers.some(({ name }) => BRINGS_FUNCTIONS.test(name));
  const doubted = new Set([
    ...lost.flatMap(({ kind }) => COST_OF_FORM.get(kind) ?? []),
    ...(bringsAnything ? COST_OF_ANYTHING : []),
    ...(headers.length > 0 ? ['undefined_type'] : []),
  ]);
  const isLost = (name: string, ...kinds: string[]): boolean =>
    lost.some(({ kind, subject }) => subject === name && kinds.includes(kind));
  let maybeUsed: ReadonlySet<string> | undefined;

  return (errorInfo) => {
    const tag = tagOf(errorInfo);
    if (doubted.has(tag)) return true;
    const name = subjectOf(errorInfo);
    if (UNUSED.has(tag)) {
      maybeUsed ??= namesReachedFrom([...mentioned, ...lost.flatMap(({ atoms }) => [...atoms])], forms);
      return maybeUsed.has(name);
    }
    if (MISSING_FUNCTION.has(tag)) return isLost(name, 'function');
    if (tag === 'undefined_type') return isLost(name, 'type', 'opaque', 'nominal');
    if (tag === 'missing_spec') return isLost(name, 'spec');
    return tag === 'undefined_callback' && isLost(name, 'callback');
  };
}
