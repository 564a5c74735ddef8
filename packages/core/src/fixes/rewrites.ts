import type { Token } from '@erlint/syntax';
import type { Edit } from '../diagnostic.js';
import { firstIndex } from '../sorted.js';
import { applyEdits } from './edits.js';
import { isName, nameOf, tokensIn, type Outline, type Piece } from './outline.js';

/** What a fix does to one piece of a file. */
export interface Rewrite {
  /** Absent for edits between pieces, or across several. */
  readonly piece: Piece | undefined;
  readonly edits: readonly Edit[];
  /** The text around each edit, with a few tokens on either side. */
  readonly before: readonly Token[];
  readonly after: readonly Token[];
  /** How many mentions each name gains or loses. `module:name` counts as a name too, and a new arity or role as a gain. */
  readonly changes: ReadonlyMap<string, number>;
  /** How far it goes. `spelling` is that of literals and variables. */
  readonly extent: 'spelling' | 'moreParentheses' | 'fewerParentheses' | 'structure';
}

interface Window {
  readonly start: number;
  end: number;
  readonly edits: Edit[];
}

/** So many tokens lie between one name of `module:name` and the far end of the other. */
const CONTEXT = 2;

const MARKS = new Set(['?', '#', '.']);
const OPENERS = new Set(['(', '[', '{', '<<']);
const CLOSERS = new Set([')', ']', '}', '>>']);

/** A quick test, which the many fixes of layout pass. */
export function changesOnlyLayout(text: string, edits: readonly Edit[]): boolean {
  return edits.every((edit) => inkOf(edit.text) === inkOf(text.slice(edit.start, edit.end)));
}

function inkOf(code: string): string {
  return code.trim() && code.replaceAll(/%+/g, '%').replaceAll(/\s+/g, '');
}

/** The edits are in order. There is no answer if what they write does not scan. */
export function rewritesOf(
  edits: readonly Edit[],
  file: { readonly text: string; readonly tokens: readonly Token[]; readonly outline: Outline },
): Rewrite[] | undefined {
  const groups = new Map<Piece | Edit, Edit[]>();
  for (const edit of edits) {
    const key = file.outline.pieceAround(edit.start, edit.end) ?? edit;
    if (groups.get(key)?.push(edit) === undefined) groups.set(key, [edit]);
  }

  const rewrites: Rewrite[] = [];
  for (const [key, group] of groups) {
    const piece = 'tokens' in key ? key : undefined;
    const windows = windowsAround(group, file.text, file.tokens);
    const before = tokensIn(windows.map(({ start, end }) => file.text.slice(start, end)).join('\n'));
    const after = tokensIn(windows.map((window) => rewritten(file.text, window)).join('\n'));
    if (before === undefined || after === undefined) return undefined;
    const [lost, gained] = [namesIn(before), namesIn(after)];
    const changes = new Map<string, number>();
    for (const name of lost) changes.set(name, (changes.get(name) ?? 0) - 1);
    for (const name of gained) changes.set(name, (changes.get(name) ?? 0) + 1);
    // Forms that change places keep every name, and yet one may come after its use.
    const moves = piece === undefined && lost.length === gained.length && lost.join() !== gained.join();
    if (!moves) for (const [name, change] of changes) if (change === 0) changes.delete(name);
    const known = new Set(referencesIn(before).map((reference) => reference.join()));
    for (const [name, role] of referencesIn(after))
      if (!known.has(`${name},${role}`) && !changes.get(name)) changes.set(name, 1);
    rewrites.push({ piece, edits: group, before, after, changes, extent: extentOf(before, after) });
  }
  return rewrites;
}

function extentOf(before: readonly Token[], after: readonly Token[]): Rewrite['extent'] {
  const [old, fresh] = [before.map(shapeOf), after.map(shapeOf)];
  if (old.join() === fresh.join()) return 'spelling';
  const bare = (shapes: string[]): string => shapes.filter((shape) => shape !== '(' && shape !== ')').join();
  if (bare(old) !== bare(fresh)) return 'structure';
  return fresh.length > old.length ? 'moreParentheses' : 'fewerParentheses';
}

function shapeOf(token: Token): string {
  if (token.kind === 'atom') return `'${nameOf(token)}`;
  if (token.kind === 'char') return 'integer';
  return token.kind === 'symbol' || token.kind === 'keyword' ? token.text : token.kind;
}

/**
 * The names that need a definition, each with its role: the arity of `name(…)` or `name/1`, or the mark before that of a
 * macro, a record or a field. Commas in a block count as arguments too, alike on both sides.
 */
function referencesIn(tokens: readonly Token[]): [name: string, role: string][] {
  const references: [string, string][] = [];
  const open: { readonly index: number; commas: number }[] = [];
  const add = (index: number, role: string): void => {
    if (tokens[index]?.kind !== 'atom' && tokens[index - 1]?.text !== '?') return;
    for (const name of namesAt(tokens, index)) references.push([name, role]);
  };
  for (const [index, { kind, text }] of tokens.entries()) {
    const innermost = open.at(-1);
    if (kind === 'integer' && tokens[index - 1]?.text === '/') add(index - 2, text);
    else if (kind === 'symbol' && MARKS.has(text)) add(index + 1, text);
    else if (OPENERS.has(text)) open.push({ index, commas: 0 });
    else if (text === ',' && innermost) innermost.commas++;
    else if (CLOSERS.has(text) && innermost) {
      open.pop();
      const arity = index === innermost.index + 1 ? 0 : innermost.commas + 1;
      if (text === ')') add(innermost.index - 1, String(arity));
    }
  }
  return references;
}

/** Stretches that hold the edits, and can be scanned on their own. */
function windowsAround(edits: readonly Edit[], text: string, tokens: readonly Token[]): Window[] {
  const windows: Window[] = [];
  for (const edit of edits) {
    const first = firstIndex(tokens, ({ end }) => end >= edit.start);
    const last = firstIndex(tokens, ({ start }) => start > edit.end) - 1;
    const from = tokens[first - CONTEXT]?.start ?? 0;
    const to = tokens[last + CONTEXT]?.end ?? text.length;
    // Comments can be long, so the context ends with the line, unless a token goes on.
    const lineStart = from + text.slice(from, edit.start).lastIndexOf('\n') + 1;
    const rest = text.slice(edit.end, to).indexOf('\n');
    const lineEnd = rest < 0 ? to : edit.end + rest;
    const opening = tokens[firstIndex(tokens, ({ end }) => end > lineStart)];
    const closing = tokens[firstIndex(tokens, ({ start }) => start >= lineEnd) - 1];
    const start = Math.min(lineStart, opening?.start ?? lineStart);
    const end = Math.max(lineEnd, closing?.end ?? lineEnd);

    const previous = windows.at(-1);
    if (previous !== undefined && start <= previous.end) {
      previous.end = end;
      previous.edits.push(edit);
    } else {
      windows.push({ start, end, edits: [edit] });
    }
  }
  return windows;
}

function rewritten(text: string, { start, end, edits }: Window): string {
  return applyEdits(
    text.slice(start, end),
    edits.map((edit) => ({ start: edit.start - start, end: edit.end - start, text: edit.text })),
  );
}

export function namesIn(tokens: readonly Token[]): string[] {
  return tokens.flatMap((_, index) => namesAt(tokens, index));
}

function namesAt(tokens: readonly Token[], index: number): string[] {
  const token = tokens[index];
  if (token === undefined || !isName(token)) return [];
  const module = tokens[index - 1]?.text === ':' ? tokens[index - 2] : undefined;
  return module?.kind === 'atom' ? [nameOf(token), `${nameOf(module)}:${nameOf(token)}`] : [nameOf(token)];
}
