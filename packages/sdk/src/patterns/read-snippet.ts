import { forEachChild, ParseError, parseExpressions, tokenize } from '@erlint/syntax';
import type { Node, Token } from '@erlint/syntax';
import { forEachToken, type Near } from './brackets.js';
import { FILLER, holeCalled, holeOf, spell, type Hole } from './holes.js';
import { PatternError } from './pattern-error.js';

/** One mention of a hole in a snippet's text. */
export interface Slot extends Hole {
  readonly token: Token;
  /** Absent where the hole stands for a name, as in `#_@Record{}`. */
  readonly place: { readonly node: Node; readonly parent: Node | undefined } | undefined;
}

/** A pattern or a template: expressions or one clause, with holes. */
export interface Snippet {
  readonly text: string;
  readonly roots: readonly Node[];
  readonly slots: readonly Slot[];
}

/** @param key The setting that a mistake is blamed on. */
export function readSnippet(written: string, key: string): Snippet {
  try {
    const tokens = tokensOf(written);
    if (tokens.length === 0) throw new PatternError(key, 'expected Erlang, found nothing');
    const { text, offsets } = makeParsable(tokens);
    const roots = rootsOf(text, key);
    const places = placesOfHoles(roots, key);
    const slots = tokens.flatMap((token, index) => {
      const hole = holeIn(token);
      return hole ? [{ ...hole, token, place: places.get(offsets[index] ?? -1) }] : [];
    });
    checkSlots(slots, key);
    return { text: written.slice(0, tokens.at(-1)?.end), roots, slots };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new PatternError(key, `not an Erlang expression or clause: ${error.message}`);
  }
}

/** A clause parses only inside of something. */
const AROUND_CLAUSE = { before: `case ${FILLER} of `, after: 'end' };

function rootsOf(text: string, key: string): readonly Node[] {
  const expressions = parseExpressions(text);
  const [first] = expressions;
  if (first?.type !== 'case' || !text.startsWith(AROUND_CLAUSE.before)) return expressions;
  if (first.clauses.length > 1) throw new PatternError(key, 'expected one clause');
  return first.clauses;
}

function isClause(tokens: readonly Token[]): boolean {
  let hasArrow = false;
  forEachToken(tokens, ({ text }, enclosing) => (hasArrow ||= text === '->' && enclosing.length === 0));
  return hasArrow;
}

function tokensOf(written: string): Token[] {
  // The scanner would take the `#_` of `#_@Record` for a token.
  const tokens = tokenize(written.replaceAll('#_@', '#X@'));
  if (tokens.at(-1)?.kind === 'dot') tokens.pop();
  return tokens.map(({ kind, source, start, end }) => ({
    kind,
    source,
    start,
    end,
    text: written.slice(start, end),
  }));
}

function holeIn(token: Token): Hole | undefined {
  return token.kind === 'var' ? holeCalled(token.text) : undefined;
}

/** A hole is a variable to the parser, so where no variable may stand it is dressed as something else. */
function makeParsable(tokens: readonly Token[]): { text: string; offsets: number[] } {
  const offsets: number[] = [];
  const { before, after } = isClause(tokens) ? AROUND_CLAUSE : { before: '', after: '' };
  let text = before;
  forEachToken(tokens, (token, enclosing, near) => {
    const hole = holeIn(token);
    if (hole?.many) text += headFor(enclosing.at(-1), near);
    offsets.push(text.length);
    if (near(-1) === '?' && !hole) text += `'?${token.text.replaceAll("'", '')}' `;
    else if (hole && standsForName(near)) text += `'${token.text}' `;
    else if (token.text === '.') text += token.text;
    else if (token.text !== '?' || holeCalled(near(1))) text += `${token.text} `;
  });
  return { text: text + after, offsets };
}

function standsForName(near: Near): boolean {
  const inRecordName = near(-1) === '#' || (near(-1) === ':' && near(-3) === '#');
  return inRecordName || near(-1) === '.' || (near(-1) === 'fun' && near(1) === '/');
}

/** What must come before a hole that stands for whole fields or clauses. */
function headFor(enclosing: string | undefined, near: Near): string {
  if (['{', ','].includes(near(-1)) && [',', '}'].includes(near(1))) {
    if (enclosing === 'map') return `${FILLER} => `;
    if (enclosing === 'record') return `${FILLER} = `;
  }
  const startsClause = ['of', 'receive', 'if', 'fun', 'catch', 'else', ';'].includes(near(-1));
  if (!startsClause || !['end', ';', 'catch', 'after'].includes(near(1))) return '';
  return enclosing === 'fun' ? `(${FILLER}) -> ` : `${FILLER} -> `;
}

/** By the offset of the hole's name in the parsed text. */
function placesOfHoles(roots: readonly Node[], key: string): Map<number, Slot['place']> {
  const places = new Map<number, Slot['place']>();
  function visit(node: Node, parent: Node | undefined): void {
    const hole = holeOf(node);
    if (!hole) {
      forEachChild(node, (child) => visit(child, node));
    } else if (hole.many && parent && !Object.values(parent).some((part) => holdsInList(part, node))) {
      throw new PatternError(key, `${spell(hole)} stands for several nodes, where there is room for one`);
    } else {
      places.set(node.source.text.indexOf(spell(hole), node.start), { node, parent });
    }
  }
  for (const root of roots) visit(root, undefined);
  return places;
}

function holdsInList(part: unknown, node: Node): boolean {
  return Array.isArray(part) && part.flat().includes(node);
}

function checkSlots(slots: readonly Slot[], key: string): void {
  for (const slot of slots) {
    if (slot.name !== '_' && slots.some(({ name, many }) => name === slot.name && many !== slot.many)) {
      throw new PatternError(key, `_@${slot.name} and _@@${slot.name} cannot share a name`);
    }
    if (slot.many && !slot.place) {
      throw new PatternError(key, `${spell(slot)} stands for several nodes, where there is room for one`);
    }
  }
}
