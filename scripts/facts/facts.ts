export type Item = string | object;

/** What one release has: tables, whose keys each hold a set of items. */
export class Facts {
  readonly #tables = new Map<string, Map<string, Item[]>>();

  tables(): string[] {
    return [...this.#tables.keys()];
  }

  keys(table: string): string[] {
    return [...(this.#tables.get(table)?.keys() ?? [])];
  }

  has(table: string, key: string): boolean {
    return this.#tables.get(table)?.has(key) ?? false;
  }

  get<Kind extends Item = string>(table: string, key: string): Kind[] {
    // All the items of a table are of one kind, which the caller knows.
    return (this.#tables.get(table)?.get(key) ?? []) as Kind[];
  }

  set(table: string, key: string, items: readonly Item[]): void {
    const keys = this.#tables.get(table) ?? new Map<string, Item[]>();
    keys.set(key, [...new Map(items.map((item) => [JSON.stringify(item), item])).values()]);
    this.#tables.set(table, keys);
  }

  add(table: string, key: string, items: readonly Item[]): void {
    this.set(table, key, [...this.get(table, key), ...items]);
  }

  applicationOf(module: string): string | undefined {
    return this.keys('modules').find((application) => this.get('modules', application).includes(module));
  }
}
