import type { NameArity } from '@erlint/otp';

/** Things that Erlang names by name and arity. */
export interface ArityTable<Entry> extends Iterable<Entry> {
  get(name: string, arity: number): Entry | undefined;
  has(name: string, arity: number): boolean;
}

/** Looks up without building a `name/arity` key, since every call in a module passes through here. */
export class ArityMap<Entry extends NameArity> implements ArityTable<Entry> {
  private readonly byName = new Map<string, Entry[]>();

  constructor(entries: Iterable<Entry> = []) {
    for (const entry of entries) this.set(entry);
  }

  get(name: string, arity: number): Entry | undefined {
    const namesakes = this.byName.get(name);
    if (namesakes === undefined) return undefined;
    for (const entry of namesakes) if (entry.arity === arity) return entry;
    return undefined;
  }

  has(name: string, arity: number): boolean {
    return this.get(name, arity) !== undefined;
  }

  set(entry: Entry): void {
    const namesakes = this.byName.get(entry.name);
    if (namesakes === undefined) {
      this.byName.set(entry.name, [entry]);
      return;
    }
    const index = namesakes.findIndex(({ arity }) => arity === entry.arity);
    namesakes[index < 0 ? namesakes.length : index] = entry;
  }

  [Symbol.iterator](): Iterator<Entry> {
    const entries: Entry[] = [];
    for (const namesakes of this.byName.values()) entries.push(...namesakes);
    return entries.values();
  }
}
