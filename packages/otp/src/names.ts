import type { NameArity } from './release.js';

/** Reads `name/arity`, where the name is unquoted and may itself hold a slash. */
export function parseNameArity(text: string): NameArity {
  const slash = text.lastIndexOf('/');
  return { name: text.slice(0, slash), arity: Number(text.slice(slash + 1)) };
}

/** Names with arities, which can be looked up without building a key. */
export class NameAritySet {
  readonly #arities = new Map<string, number[]>();

  constructor(items: readonly string[] = []) {
    for (const item of items) {
      const { name, arity } = parseNameArity(item);
      const arities = this.#arities.get(name);
      if (arities) arities.push(arity);
      else this.#arities.set(name, [arity]);
    }
  }

  has(name: string, arity: number): boolean {
    return this.#arities.get(name)?.includes(arity) ?? false;
  }
}
