import type { Obstacle } from '@erlint/core';
import { atom, isAtom, string, tuple, type Term } from '@erlint/syntax';
import { keyOf, nameOf, tagged } from './proplists.js';

export interface CompilerOption {
  readonly term: Term;
  /** Where it came from, in words. */
  readonly origin: string;
}

/** What can be told of the options that a build gives. */
export interface Options {
  /** Include folders are absolute. A `platform_define` is still undecided, as it depends on the release. */
  readonly known: readonly CompilerOption[];
  /** Why there may be others. */
  readonly unknown?: Obstacle | undefined;
  /** Why there may be other include folders, though all else is known. */
  readonly unknownIncludes?: Obstacle | undefined;
  /** No build file speaks for the modules, so headers may be elsewhere than is customary. */
  readonly isGuess?: boolean;
}

export function optionsFrom(origin: string, terms: readonly Term[]): CompilerOption[] {
  return terms.map((term) => ({ term, origin }));
}

export function includeOption(folder: string): Term {
  return tuple(atom('i'), string(folder));
}

export function defineOption(macro: string): Term {
  return tuple(atom('d'), atom(macro));
}

export function includeFolderIn({ term }: CompilerOption): string | undefined {
  return nameOf(tagged(term, 'i')?.[0]);
}

export function macroIn({ term }: CompilerOption): string | undefined {
  return nameOf(tagged(term, 'd')?.[0]);
}

export function hasOption(options: readonly CompilerOption[], name: string): boolean {
  return options.some(({ term }) => isAtom(term, name));
}

export function withoutOption(options: readonly CompilerOption[], name: string): CompilerOption[] {
  return options.filter(({ term }) => !isAtom(term, name));
}

/** Replaces each include folder with those that `place` gives for it. */
export function withIncludeFolders(
  options: readonly CompilerOption[],
  place: (folder: string) => readonly string[],
): CompilerOption[] {
  return options.flatMap((option) => {
    const folder = includeFolderIn(option);
    if (folder === undefined) return [option];
    return optionsFrom(option.origin, [...new Set(place(folder))].map(includeOption));
  });
}

/** The compiler refuses a macro that is given twice. This lets the later one replace the earlier. */
export function overriding(
  earlier: readonly CompilerOption[],
  later: readonly CompilerOption[],
): CompilerOption[] {
  const macros = later.map(macroIn);
  const isReplaced = (option: CompilerOption, from: number): boolean =>
    macroIn(option) !== undefined && macros.includes(macroIn(option), from);
  return [
    ...earlier.filter((option) => !isReplaced(option, 0)),
    ...later.filter((option, index) => !isReplaced(option, index + 1)),
  ];
}

/** Most builds define it for their tests. */
export const GUESSED_TEST: CompilerOption = { term: defineOption('TEST'), origin: 'a guess at the tests' };

export function withTestMacro(options: readonly CompilerOption[]): CompilerOption[] {
  return overriding(options, [GUESSED_TEST]);
}

/** Of options that may or may not be given, those that can only prevent findings. */
export function lenientAmong(options: readonly CompilerOption[]): CompilerOption[] {
  return options.flatMap((option) => {
    const name = nameOf(keyOf(option.term)) ?? '';
    if (name === 'export_all') return [{ ...option, term: atom('nowarn_unused_function') }];
    return /^(nowarn_.*|i|parse_transform|feature)$/.test(name) ? [option] : [];
  });
}
