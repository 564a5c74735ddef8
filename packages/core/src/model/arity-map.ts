import type { NameArity } from '@erlint/otp';

/** Things that Erlang names by name and arity. */
export interface ArityTable<Entry> extends Iterable<Entry> {
  get(name: string, arity: number): Entry | undefined;
  has(name: string, arity: number): boolean;
}

/** The entries of one name, of which there is seldom more than one. */
interface Link<Entry> {
  readonly arity: number;
  entry: Entry;
  next: Link<Entry> | undefined;
}

/** Looks up without building a `name/arity` key, since every call in a module passes through here. */
export class ArityMap<Entry extends NameArity> implements ArityTable<Entry> {
  private readonly byName = new Map<string, Link<Entry>>();

  constructor(entries: Iterable<Entry> = []) {
    for (const entry of entries) this.set(entry);
  }

  get(name: string, arity: number): Entry | undefined {
    let link = this.byName.get(name);
    while (link !== undefined && link.arity !== arity) link = link.next;
    return link?.entry;
  }

  has(name: string, arity: number): boolean {
    return this.get(name, arity) !== undefined;
  }

  set(entry: Entry): void {
    const { name, arity } = entry;
    let link = this.byName.get(name);
    while (link?.next !== undefined && link.arity !== arity) link = link.next;
    if (link === undefined) this.byName.set(name, { arity, entry, next: undefined });
    else if (link.arity === arity) link.entry = entry;
    else link.next = { arity, entry, next: undefined };
  }

  [Symbol.iterator](): Iterator<Entry> {
    const entries: Entry[] = [];
    this.byName.forEach((first) => {
      for (let link: Link<Entry> | undefined = first; link; link = link.next) entries.push(link.entry);
    });
    return entries.values();
  }
}
