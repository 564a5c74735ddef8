import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { itemsOf, type StoredTable } from '../../packages/otp/src/table.js';
import type { GeneratedFiles } from '../generators/generator.js';
import { Facts, type Item } from './facts.js';

export const DATA_FOLDER = 'packages/otp/data/generated';

const LINE_WIDTH = 160;

export function readFacts(release: number): Facts {
  const facts = new Facts();
  for (const file of globSync('**/*.json', { cwd: DATA_FOLDER })) {
    // storeFacts wrote it.
    const table = JSON.parse(readFileSync(`${DATA_FOLDER}/${file}`, 'utf8')) as StoredTable<Item>;
    for (const key of Object.keys(table)) {
      const items = itemsOf(table, key, release);
      if (items) facts.set(file.replace(/\.json$/, ''), key, items);
    }
  }
  return facts;
}

/** A span that reaches the latest release stays open, so that a new release changes only what it changes. */
function labelOf(releases: readonly number[], latest: number): string {
  const firsts = releases.filter((release) => !releases.includes(release - 1));
  const lasts = releases.filter((release) => !releases.includes(release + 1));
  const spans = firsts.map((first, index) => {
    const last = lasts[index] ?? first;
    if (last === latest) return `${first}-`;
    return last === first ? `${first}` : `${first}-${last}`;
  });
  return spans.join(',');
}

function wrapped(items: readonly string[]): string {
  const lines: string[][] = [];
  for (const item of items) {
    const line = lines.at(-1);
    if (line && !item.startsWith('{') && [...line, item].join().length <= LINE_WIDTH) line.push(item);
    else lines.push([item]);
  }
  const text = lines.map((line) => line.join()).join(',\n   ');
  return lines.length > 1 ? `[\n   ${text}]` : `[${text}]`;
}

function keyText(table: string, key: string, releases: ReadonlyMap<number, Facts>): string {
  const latest = Math.max(...releases.keys());
  const holders = new Map<string, number[]>();
  const groups = new Map<string, string[]>();
  const withoutItems: number[] = [];
  for (const [release, facts] of [...releases].sort(([a], [b]) => a - b)) {
    const items = facts.get<Item>(table, key).map((item) => JSON.stringify(item));
    for (const item of items) holders.set(item, [...(holders.get(item) ?? []), release]);
    if (items.length === 0 && facts.has(table, key)) withoutItems.push(release);
  }
  if (withoutItems.length > 0) groups.set(labelOf(withoutItems, latest), []);
  for (const [item, numbers] of holders) {
    const label = labelOf(numbers, latest);
    const group = groups.get(label) ?? [];
    group.push(item);
    groups.set(label, group);
  }
  const lines = [...groups].map(([label, items]) => `"${label}": ${wrapped(items.sort())}`).sort();
  return `${JSON.stringify(key)}: {${lines.length > 1 ? '\n  ' : ''}${lines.join(',\n  ')}}`;
}

/** One file a table, in which what several releases share stands once. */
export function storeFacts(releases: ReadonlyMap<number, Facts>): GeneratedFiles {
  const all = [...releases.values()];
  const files: Record<string, string> = {};
  for (const table of new Set(all.flatMap((facts) => facts.tables()))) {
    const keys = [...new Set(all.flatMap((facts) => facts.keys(table)))].sort();
    const entries = keys.map((key) => keyText(table, key, releases));
    files[`${DATA_FOLDER}/${table}.json`] = `{\n${entries.join(',\n')}\n}\n`;
  }
  return files;
}
