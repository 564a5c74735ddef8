import { parseTerm, type Term } from '@erlint/syntax';
import type { ErrorInfo } from '../diagnostic.js';

/** Findings that say that the function in their first argument is missing. */
// prettier-ignore
export const MISSING_FUNCTION: ReadonlySet<string> = new Set([
  'undefined_function', 'undefined_behaviour_func', 'undefined_nif', 'undefined_on_load', 'spec_fun_undefined',
  'bad_inline', 'bad_nowarn_unused_function', 'bad_deprecated',
]);

export const UNUSED: ReadonlySet<string> = new Set([
  'unused_function',
  'unused_record',
  'unused_type',
  'unused_import',
]);

// prettier-ignore
export const ABOUT_VARIABLE: ReadonlySet<string> = new Set([
  'unbound_var', 'unused_var', 'unsafe_var', 'exported_var', 'export_var_subexpr', 'shadowed_var',
  'match_underscore_var', 'match_underscore_var_pat',
]);

/** `unused_var` of `{unused_var,'X'}`. */
export function tagOf({ descriptor }: ErrorInfo): string {
  return /\w+/.exec(descriptor)?.[0] ?? '';
}

/** `f` of `{tag,f}`, `{tag,{f,1}}`, `{tag,{m,f,1}}` and `{tag,{{f,1},m}}`. */
export function subjectOf({ descriptor }: ErrorInfo): string {
  const nameIn = (term: Term | undefined): string | undefined => {
    const parts = elementsOf(term);
    return parts.length === 0 ? atomIn(term) : nameIn(parts.at(-2));
  };
  return nameIn(elementsOf(parseTerm(descriptor))[1]) ?? '';
}

export function elementsOf(term: Term | undefined): readonly Term[] {
  return term?.type === 'tuple' ? term.elements : [];
}

export function atomIn(term: Term | undefined): string | undefined {
  return term?.type === 'atom' ? term.value : undefined;
}
