import type { NameArity, Release } from '@erlint/otp';
import { flattenTerm, isAtom, textOf, type Form, type ParsedModule, type Term } from '@erlint/syntax';
import { missingHeaderOf } from '../follow-ons/missing.js';
import { optionsInFile } from '../model/compiler-options.js';
import { nameArityOf } from '../model/name-arity.js';
import { applyTransforms, type TransformedModule } from '../transforms/apply-transforms.js';
import type { TransformDeclaration } from '../transforms/declaration.js';
import { exportsOf, functionsOf } from '../transforms/trees.js';

/** What other modules can see of one. It is plain data, and small: functions and types are written `name/arity`. */
export interface ModuleSummary {
  readonly isComplete: boolean;
  readonly functions: readonly string[];
  /** Absent where only a beam was read. */
  readonly types?: readonly string[];
  readonly callbacks: readonly string[];
  /** By `name/arity`, in which `_` stands for any. The value is the advice, or empty. */
  readonly deprecations: Readonly<Record<string, string>>;
  /** Names that skipped branches may export, or `*` for any. */
  readonly conditional: readonly string[];
}

export function signatureOf({ name, arity }: NameArity): string {
  return `${name}/${arity}`;
}

/** For a module that is not being linted. Its functions matter only to `export_all` and to transforms. */
export function summarize(
  parse: (attributesOnly: boolean) => ParsedModule,
  options: readonly Term[],
  release: Release,
  transforms?: ReadonlyMap<string, TransformDeclaration>,
): ModuleSummary {
  const outline = parse(true);
  const transformed = applyTransforms(outline.forms, options, release, transforms);
  if (!transformed.effects && !hasExportAll(outline.forms, options))
    return summaryOf(outline, transformed, options);
  const module = parse(false);
  return summaryOf(module, applyTransforms(module.forms, options, release, transforms), options);
}

function hasExportAll(forms: readonly Form[], options: readonly Term[]): boolean {
  return [...options, ...optionsInFile(forms)].some((option) => isAtom(option, 'export_all'));
}

export function summaryOf(
  module: ParsedModule,
  { forms, unknown, effects }: TransformedModule,
  options: readonly Term[],
): ModuleSummary {
  const exportsAll = hasExportAll(forms, options);
  const exported = [...exportsOf(forms), ...(exportsAll ? functionsOf(forms) : [])].map(signatureOf);
  const callbacks = forms.filter((form) => form.type === 'callback').map(signatureOf);
  const functions = new Set([...exported, 'module_info/0', 'module_info/1']);
  if (callbacks.length > 0) functions.add('behaviour_info/1');

  const isWhole = module.complete && !forms.some((form) => mayHideExports(form, exportsAll));
  return {
    isComplete: isWhole && !isNative(module) && unknown.length === 0 && effects?.addsFunctions !== true,
    functions: [...functions],
    types: valuesOf(forms, 'export_type')
      .flatMap((term) => nameArityOf(term) ?? [])
      .map(signatureOf),
    callbacks,
    deprecations: Object.fromEntries(valuesOf(forms, 'deprecated').flatMap(deprecationIn)),
    conditional: conditionalNames(module, exportsAll),
  };
}

/** Stubs that no library replaces stand for a runtime's own functions, and it may have more than are written down. */
function isNative({ source: { text } }: ParsedModule): boolean {
  return text.includes('nif_error(') && !/load_nif|on_load/.test(text);
}

/** A form that did not parse may have been an export. While a function is being typed, the exports still hold. */
function mayHideExports(form: Form, exportsAll: boolean): boolean {
  if (form.type !== 'problem' || form.severity !== 'error') return false;
  if (exportsAll || form.lost === undefined || missingHeaderOf(form)) return true;
  // A form that lacks its full stop takes the next one with it.
  return /^[-?]/m.test(form.lost.source.text.slice(form.lost.start, form.lost.end));
}

function valuesOf(forms: readonly Form[], attribute: string): Term[] {
  return forms.flatMap((form) =>
    form.type === 'attribute' && form.name === attribute ? flattenTerm(form.value) : [],
  );
}

function deprecationIn(term: Term): [signature: string, advice: string][] {
  if (isAtom(term, 'module')) return [['_/_', '']];
  const [name, arity, advice] = term.type === 'tuple' ? term.elements : [];
  if (name?.type !== 'atom' || (arity?.type !== 'integer' && arity?.type !== 'atom')) return [];
  return [[`${name.value}/${arity.value}`, (advice && textOf(advice)) ?? '']];
}

function conditionalNames({ source, written }: ParsedModule, exportsAll: boolean): string[] {
  const text = written.skipped
    .map((span) => ({
      isOwn: span.source.text === source.text,
      code: span.source.text.slice(span.start, span.end),
    }))
    // A header may export for the module, as one for tests often does.
    .flatMap(({ isOwn, code }) => (isOwn || /^-\s*export|\bexport_all\b/m.test(code) ? code : []))
    .join('\n');
  if (/\b(?:export_all|parse_transform)\b/.test(text)) return ['*'];
  const named = [...text.matchAll(/(?<![\w@])(?:'([^'\n]*)'|([a-z][\w@]*))\s*\/\s*\d/g)].flatMap(
    ([, quoted, plain]) => quoted ?? plain ?? [],
  );
  // EUnit's header exports `test/0`, and PropEr's the properties.
  const tests = text.includes('-include')
    ? ['test', ...(text.match(/^(?:prop_\w+|\w+_test_?)\b/gm) ?? [])]
    : [];
  const defined = exportsAll ? (text.match(/^[a-z][\w@]*/gm) ?? []) : [];
  return [...new Set([...named, ...tests, ...defined])];
}
