import { isAtom, type FeatureSetting, type ParseOptions, type Term } from '@erlint/syntax';
import { nameOf, tagged, valuesOf } from './proplists.js';

export type FrontEndOptions = Required<Pick<ParseOptions, 'includePaths' | 'features' | 'deterministic'>> & {
  readonly macros: readonly Macro[];
};

type Macro = readonly [name: string, value: Term | undefined];

/** What the preprocessor and the parser take from a list of compiler options. */
export function frontEndOptions(options: readonly Term[]): FrontEndOptions {
  return {
    includePaths: [...new Set(valuesOf(options, 'i').flatMap((folder) => nameOf(folder) ?? []))],
    macros: options.flatMap(macroIn),
    features: options.flatMap(featureIn),
    deterministic: options.some((option) => isAtom(option, 'deterministic')),
  };
}

function macroIn(option: Term): Macro[] {
  const [name, value] = tagged(option, 'd') ?? [];
  return name?.type === 'atom' ? [[name.value, value]] : [];
}

function featureIn(option: Term): FeatureSetting[] {
  const [name, state] = tagged(option, 'feature') ?? [];
  return name?.type === 'atom' ? [{ name: name.value, enabled: isAtom(state, 'enable') }] : [];
}
