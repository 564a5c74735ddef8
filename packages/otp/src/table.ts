import { hasOwnFile, readOwnFile } from './own-files.js';

/** A table as data/ holds it: under each key, the items grouped by the releases that have them. */
export type StoredTable<Item> = Readonly<Record<string, Readonly<Record<string, readonly Item[]>>>>;

/** Whether a label such as `25-26,29-` takes in the release. */
export function covers(label: string, release: number): boolean {
  return label.split(',').some((span) => {
    const [first, last = first] = span.split('-');
    return release >= Number(first) && (last === '' || release <= Number(last));
  });
}

/** The key's items in one release, or nothing if that release does not have the key. */
export function itemsOf<Item>(table: StoredTable<Item>, key: string, release: number): Item[] | undefined {
  if (!Object.hasOwn(table, key)) return undefined;
  const groups = Object.entries(table[key] ?? {}).filter(([label]) => covers(label, release));
  return groups.length === 0 ? undefined : groups.flatMap(([, items]) => items);
}

export function hasData(path: string): boolean {
  return hasOwnFile(`data/${path}`);
}

export function readData(path: string): string {
  return readOwnFile(`data/${path}`);
}

const tables = new Map<string, unknown>();

/** Reads a table on first use. All releases share it. */
export function loadTable<Item = string>(name: string): StoredTable<Item> {
  if (!tables.has(name)) tables.set(name, JSON.parse(readData(`generated/${name}.json`)));
  // The generator wrote it in this shape.
  return tables.get(name) as StoredTable<Item>;
}

/** For the tables that are split by application. One that has no such facts has no file. */
export function loadApplicationTable<Item = string>(kind: string, application: string): StoredTable<Item> {
  const name = `${kind}/${application}`;
  return tables.has(name) || hasData(`generated/${name}.json`) ? loadTable(name) : {};
}
