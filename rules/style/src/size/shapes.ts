const NONE = -1;

/** Numbers trees so that two get the same number just when they are alike. */
export class Shapes {
  #count = 0;
  readonly #atoms = new Map<string, number>();
  readonly #labels = new Map<string, number>();
  /** Most shapes are followed by one other only: by its number, that one and the pair's. */
  readonly #firstSecond: number[] = [];
  readonly #firstPair: number[] = [];
  readonly #otherPairs = new Map<number, Map<number, number>>();

  ofAtom(name: string): number {
    return this.#numberIn(this.#atoms, name);
  }

  ofLabel(label: string): number {
    return this.#numberIn(this.#labels, label);
  }

  ofPair(first: number, second: number): number {
    if (this.#firstSecond[first] === NONE) {
      this.#firstSecond[first] = second;
      this.#firstPair[first] = this.#fresh();
    }
    if (this.#firstSecond[first] === second) return this.#firstPair[first] ?? NONE;
    let pairs = this.#otherPairs.get(first);
    if (pairs === undefined) this.#otherPairs.set(first, (pairs = new Map<number, number>()));
    return this.#numberIn(pairs, second);
  }

  #numberIn<Key>(numbers: Map<Key, number>, key: Key): number {
    let shape = numbers.get(key);
    if (shape === undefined) numbers.set(key, (shape = this.#fresh()));
    return shape;
  }

  #fresh(): number {
    this.#firstSecond.push(NONE);
    this.#firstPair.push(NONE);
    return this.#count++;
  }
}
