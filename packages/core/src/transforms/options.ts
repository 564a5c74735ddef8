import type { Term } from '@erlint/syntax';
import { valueOfOption } from '../model/compiler-options.js';

/** The value of the first `{name, Value}`, which is the one that a transform reads. */
export function firstValue(options: readonly Term[], name: string): Term | undefined {
  return options.map((option) => valueOfOption(option, name)).find((value) => value !== undefined);
}

export function atomsAmong(terms: readonly Term[]): string[] {
  return terms.flatMap((term) => (term.type === 'atom' ? [term.value] : []));
}
