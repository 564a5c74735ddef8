import {
  parseTerm,
  textOf,
  type Form,
  type Node,
  type ParsedModule,
  type Problem,
  type Term,
} from '@erlint/syntax';
import type { ErrorInfo } from '../diagnostic.js';
import type { Environment, MissingHeader } from '../model/environment.js';
import type { Target } from '../rule/context.js';
import { MISSING_FUNCTION } from '../transforms/declaration.js';
import type { TransformedModule } from '../transforms/apply-transforms.js';
import { Effects, tagOf } from '../transforms/effects.js';
import { descendantsOf } from '../transforms/trees.js';
import { readLostForm, type LostForm } from './lost-code.js';
import { namesIn, namesReachedFrom } from './mentions.js';

const UNUSED = new Set(['unused_function', 'unused_record', 'unused_type', 'unused_import']);
const ABOUT_VARIABLE = new Set([
  'unbound_var',
  'unused_var',
  'unsafe_var',
  'exported_var',
  'export_var_subexpr',
  'shadowed_var',
]);
/** The tags of findings that one lost form can cause anywhere in the module, by the form's kind. */
const COST_OF_FORM = new Map([
  // Its `-doc` goes to the next function, which may have one already.
  ...['function', 'type', 'opaque', 'callback'].map((kind): [string, string[]] => [kind, ['doc']]),
  ['module', ['undefined_module']],
  ['export', ['unused_function', 'undefined_behaviour_func']],
  ['export_type', ['unused_type', 'not_exported_opaque']],
  ['import', ['undefined_function']],
  ['compile', [...UNUSED, 'undefined_behaviour_func']],
  ['unknown', [...UNUSED, ...MISSING_FUNCTION, 'missing_spec']],
]);
/** Few headers bring functions. Those of these testing libraries import many, and export a module's properties and types. */
const BRINGS_FUNCTIONS = /(^|\/)(proper|eqc|triq|hamcrest|qc)\w*\.hrl$/;

/** The header that a problem is about, if it says that one was not found. */
export function missingHeaderOf(form: Form): MissingHeader | undefined {
  if (form.type !== 'problem') return undefined;
  const [tag, kind, name] = elementsOf(form.descriptor);
  const path = name && textOf(name);
  if (atomIn(tag) !== 'include' || path === undefined) return undefined;
  return { kind: atomIn(kind) === 'lib' ? 'include_lib' : 'include', name: path };
}

/**
 * Leaves one finding for a header that is missing, and takes away those that having the header might:
 * its macros, records and types are undefined, and each form that uses such a macro is lost with all that it
 * defines and uses. What is wrong whatever the header holds still stands.
 */
export function foldFollowOns(
  module: ParsedModule,
  transformed: TransformedModule,
  environment: Environment | undefined,
): TransformedModule {
  const { forms } = transformed;
  const first = forms.findIndex((form) => missingHeaderOf(form) !== undefined);
  if (first < 0) return transformed;
  const casualties = new Set(forms.slice(first).filter(isUnknownMacro));
  const kept = forms.filter((form) => !(form.type === 'problem' && casualties.has(form)));
  const bringsFunctions = forms.some((form) => BRINGS_FUNCTIONS.test(missingHeaderOf(form)?.name ?? ''));

  const lost = [...casualties].map((problem) => readLostForm(problem.lost, module.written.macroDefinitions));
  const gap = new Gap(kept, lost, bringsFunctions);
  const effects = transformed.effects ?? new Effects();
  effects.refute((errorInfo, target) => gap.explains(errorInfo, target));
  return { ...transformed, effects, forms: kept.map((form) => withAdvice(form, environment)) };
}

function isUnknownMacro(form: Form): form is Problem {
  if (form.type !== 'problem' || form.module !== 'epp') return false;
  return ['undefined', 'mismatch'].includes(atomIn(elementsOf(form.descriptor)[0]) ?? '');
}

export function adviceIn(forms: readonly Form[], environment: Environment | undefined): string[] {
  return forms
    .map(missingHeaderOf)
    .filter((header) => header !== undefined)
    .flatMap((header) => environment?.adviceOn?.(header) ?? []);
}

function withAdvice(form: Form, environment: Environment | undefined): Form {
  const [help] = adviceIn([form], environment);
  return form.type === 'problem' && help !== undefined ? { ...form, help } : form;
}

/** What the compiler does not see of a module for want of a header. */
class Gap {
  private readonly defined: ReadonlySet<string>;
  /** Uses of records that are not defined. The compiler does not look inside them. */
  private readonly blindSpots: readonly { readonly form: Form; readonly node: Node }[];
  private readonly maybeUsed: ReadonlySet<string>;
  private readonly doubtedTags: ReadonlySet<string>;

  constructor(
    forms: readonly Form[],
    private readonly lost: readonly LostForm[],
    bringsFunctions: boolean,
  ) {
    this.defined = new Set(
      forms.flatMap((form) =>
        form.type === 'recordDefinition' || form.type === 'typeDefinition' ? `${form.type} ${form.name}` : [],
      ),
    );
    this.blindSpots = forms.flatMap((form) =>
      descendantsOf(form).flatMap((node) => (this.usesUnknownRecord(node) ? [{ form, node }] : [])),
    );
    const properties = forms.flatMap((form) =>
      bringsFunctions && form.type === 'function' && form.name.startsWith('prop_') ? form.name : [],
    );
    this.maybeUsed = namesReachedFrom(
      [
        ...lost.flatMap(({ atoms }) => [...atoms]),
        ...this.blindSpots.flatMap(({ node }) => namesIn(node)),
        ...properties,
      ],
      forms,
    );
    this.doubtedTags = new Set([
      ...lost.flatMap(({ kind }) => COST_OF_FORM.get(kind) ?? []),
      ...(bringsFunctions ? ['undefined_function', 'missing_spec', 'unused_type'] : []),
    ]);
  }

  explains(errorInfo: ErrorInfo, target: Target): boolean {
    const tag = tagOf(errorInfo);
    if (this.doubtedTags.has(tag)) return true;
    const name = subjectOf(errorInfo);
    if (UNUSED.has(tag)) return this.maybeUsed.has(name);
    if (MISSING_FUNCTION.has(tag)) return this.isLost('function', name);
    if (ABOUT_VARIABLE.has(tag)) return this.hidesVariable(name, target);
    switch (tag) {
      case 'undefined_record':
        return !this.defined.has(`recordDefinition ${name}`);
      case 'native_record_illegal_record_info':
        return true;
      case 'undefined_type':
        return (
          !this.defined.has(`typeDefinition ${name}`) || this.lost.some(({ subject }) => subject === name)
        );
      case 'missing_spec':
        return this.isLost('spec', name);
      case 'undefined_callback':
        return this.isLost('callback', name);
      default:
        return false;
    }
  }

  private usesUnknownRecord(node: Node): boolean {
    const isUse = ['record', 'recordUpdate', 'recordAccess', 'recordType'].includes(node.type);
    const name = isUse && 'name' in node ? node.name : undefined;
    const text = typeof name === 'object' && name.type === 'atom' ? name.value : name;
    return typeof text === 'string' && !this.defined.has(`recordDefinition ${text}`);
  }

  private isLost(kind: string, name: string): boolean {
    return this.lost.some((form) => form.kind === kind && form.subject === name);
  }

  private hidesVariable(name: string, target: Target): boolean {
    if (!('source' in target)) return false;
    return this.blindSpots.some(
      ({ form, node }) =>
        form.source === target.source &&
        form.start <= target.start &&
        target.start <= form.end &&
        descendantsOf(node).some((inner) => inner.type === 'var' && inner.name === name),
    );
  }
}

/** `f` of `{tag,f}`, `{tag,{f,1}}`, `{tag,{m,f,1}}` and `{tag,{{f,1},m}}`. */
function subjectOf({ descriptor }: ErrorInfo): string {
  const nameIn = (term: Term | undefined): string | undefined => {
    const parts = elementsOf(term);
    return parts.length === 0 ? atomIn(term) : nameIn(parts.at(-2));
  };
  return nameIn(elementsOf(parseTerm(descriptor))[1]) ?? '';
}

function elementsOf(term: Term | undefined): readonly Term[] {
  return term?.type === 'tuple' ? term.elements : [];
}

function atomIn(term: Term | undefined): string | undefined {
  return term?.type === 'atom' ? term.value : undefined;
}
