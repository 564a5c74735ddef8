import { decodeText } from '@erlint/config';
import { ErlintError } from '@erlint/core';
import { dirname, relative, resolve } from 'node:path';
import type { Finding } from '../findings.js';
import { withSlashes } from '../paths.js';
import { codeOf, type SourceLines } from '../source-lines.js';

/** A finding as a baseline knows it. */
export interface Entry {
  /** Absolute. */
  readonly file: string;
  readonly rule: string;
  readonly code: string;
}

export interface Baseline {
  readonly path: string;
  readonly content: Uint8Array;
  readonly entries: readonly Entry[];
}

export function entryOf(finding: Finding, sources: SourceLines): Entry {
  return { file: finding.file, rule: finding.rule, code: codeOf(finding, sources) };
}

/** Gives a test that passes once for each of the entries: a third finding where two were recorded is new. */
export function matcherOf(entries: readonly Entry[]): (entry: Entry) => boolean {
  const keyOf = ({ file, rule, code }: Entry): string => `${file}\0${rule}\0${code}`;
  const left = new Map<string, number>();
  for (const key of entries.map(keyOf)) left.set(key, (left.get(key) ?? 0) + 1);
  return (entry) => {
    const count = left.get(keyOf(entry)) ?? 0;
    left.set(keyOf(entry), count - 1);
    return count > 0;
  };
}

/** Reads the baseline at `path`. Errors give it by `name`. */
export async function parseBaseline(path: string, content: Uint8Array, name: string): Promise<Entry[]> {
  const { checkBaseline } = await import('@erlint/config/schema');
  const { files } = checkBaseline(parseJson(content, name), name);
  return Object.entries(files).flatMap(([fromBaseline, rules]) => {
    const file = resolve(dirname(path), fromBaseline);
    return Object.entries(rules).flatMap(([rule, lines]) => lines.map((code) => ({ file, rule, code })));
  });
}

function parseJson(content: Uint8Array, name: string): unknown {
  try {
    return JSON.parse(decodeText(content));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new ErlintError(`${name}: not valid JSON: ${error.message.replace(/\s+/g, ' ')}`);
  }
}

/** Sorted, with a line for each entry, so that a change to it reads well and seldom conflicts. */
export function formatBaseline(path: string, entries: readonly Entry[]): string {
  const files = grouped(
    entries,
    ({ file }) => withSlashes(relative(dirname(path), file)),
    (inFile) =>
      grouped(
        inFile,
        ({ rule }) => rule,
        (ofRule) => ofRule.map(({ code }) => code).sort(),
      ),
  );
  return `${JSON.stringify({ version: 1, files }, null, 2)}\n`;
}

function grouped<Value>(
  entries: readonly Entry[],
  keyOf: (entry: Entry) => string,
  valueOf: (group: readonly Entry[]) => Value,
): Record<string, Value> {
  const groups = new Map<string, Entry[]>(
    entries
      .map(keyOf)
      .sort()
      .map((key) => [key, []]),
  );
  for (const entry of entries) groups.get(keyOf(entry))?.push(entry);
  return Object.fromEntries([...groups].map(([key, group]) => [key, valueOf(group)]));
}
