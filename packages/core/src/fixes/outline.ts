import { ParseError, tokenize, type Include, type Token } from '@erlint/syntax';
import { firstIndex } from '../sorted.js';

/** A form, or one clause of a function, in any branch. */
export interface Piece {
  readonly tokens: readonly Token[];
  readonly start: number;
  readonly end: number;
  /** The conditionals around it, as a path that begins with those of the outer branches. Empty if every build has it. */
  readonly branch: string;
  readonly attribute: string | undefined;
  /** The function, macro, type, record or module that it is about. */
  readonly subject: string | undefined;
  /** The names before this offset are declared, and the others used. */
  readonly declaresUntil: number;
  /** Those of a `-define`. */
  readonly parameters: readonly string[];
}

export interface Mention {
  readonly at: number;
  readonly piece: Piece;
  /** A macro may do anything with these, and in another build something else. */
  readonly isMacroArgument: boolean;
}

/** The use of a macro with its arguments, and the names of all macros in that stretch. */
interface MacroStretch {
  readonly start: number;
  end: number;
  readonly names: Set<string>;
}

interface Inclusion extends Pick<Include, 'kind' | 'name'> {
  readonly branch: string;
}

const OPENINGS = new Set(['if', 'ifdef', 'ifndef']);
const DEFINITIONS = new Set(['define', 'type', 'opaque', 'nominal']);

/** Where a file has each name, in all of its branches at once. It is read from tokens, so nothing need parse. */
export class Outline {
  readonly pieces: Piece[] = [];
  /** Those in attributes and directives. */
  readonly attributeMentions = new Map<string, Mention[]>();
  /** The few mentions that define or declare the name. */
  readonly declarations = new Map<string, Mention[]>();
  readonly includes: Inclusion[] = [];
  hasConditionals = false;
  private readonly macroStretches: MacroStretch[] = [];
  private allMentions: Map<string, Mention[]> | undefined;

  constructor(tokens: readonly Token[]) {
    const forms = splitAfter(tokens, (token) => token.kind === 'dot');
    const outer: string[] = [];
    let branch = '';
    for (const [index, form] of forms.entries()) {
      const attribute = form[0]?.text === '-' ? form[1]?.text : undefined;
      if (OPENINGS.has(attribute ?? '')) outer.push(branch);
      if (attribute === 'endif') branch = outer.pop() ?? '';
      const opens = OPENINGS.has(attribute ?? '') || attribute === 'elif' || attribute === 'else';
      if (opens && !(index === 0 && isIncludeGuard(forms))) {
        branch = `${outer.at(-1) ?? ''}${index}/`;
        this.hasConditionals = true;
      }
      for (const part of attribute === undefined ? clausesOf(form) : [form])
        this.add(part, attribute, branch);
    }
  }

  /** Few fixes ask for those in functions, which are most of them. */
  get mentions(): ReadonlyMap<string, readonly Mention[]> {
    if (this.allMentions !== undefined) return this.allMentions;
    const all = new Map<string, Mention[]>();
    for (const piece of this.pieces) forEachMention(piece, (name, mention) => append(all, name, mention));
    return (this.allMentions = all);
  }

  /** The piece that has this stretch wholly, if one does. */
  pieceAround(start: number, end: number): Piece | undefined {
    const piece = this.pieces[firstIndex(this.pieces, (each) => each.end >= end)];
    return piece !== undefined && piece.start <= start && start < piece.end ? piece : undefined;
  }

  /** The macros whose uses overlap this stretch, and those in their arguments. */
  macrosBetween(start: number, end: number): Set<string>[] {
    const stretches = this.macroStretches;
    return stretches
      .slice(
        firstIndex(stretches, (each) => each.end > start),
        firstIndex(stretches, (each) => each.start >= end),
      )
      .map(({ names }) => names);
  }

  private add(tokens: readonly Token[], attribute: string | undefined, branch: string): void {
    const [start, end] = [tokens[0]?.start ?? 0, tokens.at(-1)?.end ?? 0];
    const body = attribute === undefined ? tokens : tokens.slice(2);
    const head = body.find(isName);
    let declaresUntil = end;
    if (attribute === undefined || DEFINITIONS.has(attribute)) declaresUntil = head?.end ?? start;
    else if (attribute === 'spec' || attribute === 'callback' || OPENINGS.has(attribute))
      declaresUntil = start;
    const parameters = attribute === 'define' ? parametersOf(body) : [];
    const subject = head && nameOf(head);
    const piece = { tokens, start, end, branch, attribute, subject, declaresUntil, parameters };
    this.pieces.push(piece);
    if (attribute === 'include' || attribute === 'include_lib') {
      const name = body.flatMap(({ kind, text }) => (kind === 'string' ? text.slice(1, -1) : [])).join('');
      this.includes.push({ kind: attribute, name, branch });
    }

    this.noteMacros(body, parameters);
    if (attribute === undefined) {
      if (head) append(this.declarations, nameOf(head), { at: head.start, piece, isMacroArgument: false });
      return;
    }
    forEachMention(piece, (name, mention, hasArguments) => {
      append(this.attributeMentions, name, mention);
      // A name with arguments, as in a field's type or default, is only used.
      const isDeclared = mention.at < declaresUntil && (mention.at === head?.start || !hasArguments);
      if (isDeclared) append(this.declarations, name, mention);
    });
  }

  private noteMacros(body: readonly Token[], parameters: readonly string[]): void {
    let stretch: MacroStretch | undefined;
    let depth = 0;
    for (let index = 1; index < body.length; index++) {
      const token = body[index];
      const followsMark = body[index - 1]?.text === '?';
      if (token === undefined || (stretch === undefined && !followsMark)) continue;
      if (token.text === '(' && (depth > 0 || body[index - 2]?.text === '?')) depth++;
      const isMacro = followsMark && isName(token);
      if (isMacro && depth === 0)
        this.macroStretches.push((stretch = { start: token.start - 1, end: token.end, names: new Set() }));
      if (!isMacro && depth === 0) stretch = undefined;
      if (stretch) stretch.end = token.end;
      if (isMacro && !parameters.includes(token.text)) stretch?.names.add(nameOf(token));
      if (token.text === ')' && depth > 0) depth--;
    }
  }
}

function forEachMention(
  piece: Piece,
  visit: (name: string, mention: Mention, hasArguments: boolean) => void,
): void {
  const { tokens, attribute, parameters } = piece;
  const body = attribute === undefined ? tokens : tokens.slice(2);
  const head = body.find(isName);
  let depthInMacro = 0;
  body.forEach((token, index) => {
    if (token.text === '(' && (depthInMacro > 0 || body[index - 2]?.text === '?')) depthInMacro++;
    if (token.text === ')' && depthInMacro > 0) depthInMacro--;
    if (!isName(token) || (token !== head && parameters.includes(token.text))) return;
    const mention = { at: token.start, piece, isMacroArgument: depthInMacro > 0 };
    visit(nameOf(token), mention, body[index + 1]?.text === '(');
  });
}

/** Nothing if the text does not scan. */
export function tokensIn(text: string): Token[] | undefined {
  try {
    return tokenize(text);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

export function isName({ kind, text }: Token): boolean {
  // These two are keywords only under a feature.
  return kind === 'atom' || kind === 'var' || text === 'maybe' || text === 'else';
}

export function nameOf({ text }: Token): string {
  return text.startsWith("'") ? text.slice(1, -1) : text;
}

function splitAfter(tokens: readonly Token[], isLast: (token: Token, index: number) => boolean): Token[][] {
  const parts: Token[][] = [];
  let first = 0;
  tokens.forEach((token, index) => {
    if (index === tokens.length - 1 || isLast(token, index))
      parts.push(tokens.slice(first, (first = index + 1)));
  });
  return parts;
}

function clausesOf(form: readonly Token[]): Token[][] {
  const name = form[0]?.text;
  return splitAfter(
    form,
    ({ text }, index) => text === ';' && form[index + 1]?.text === name && form[index + 2]?.text === '(',
  );
}

/** One conditional around a whole file. Around a `-define` alone, it gives a default that a build may override. */
function isIncludeGuard(forms: readonly (readonly Token[])[]): boolean {
  const [first = [], second = []] = forms;
  if (first[1]?.text !== 'ifndef' || second[1]?.text !== 'define' || first[3]?.text !== second[3]?.text)
    return false;
  let depth = 0;
  const end = forms.findIndex(([dash, { text } = { text: '' }]) => {
    if (dash?.text !== '-') return false;
    if (OPENINGS.has(text)) depth++;
    return text === 'endif' ? --depth === 0 : depth === 1 && (text === 'else' || text === 'elif');
  });
  return end === forms.length - 1 && forms.length > 3;
}

/** From `(NAME(A, B), …`. */
function parametersOf(definition: readonly Token[]): string[] {
  if (definition[2]?.text !== '(') return [];
  const close = definition.findIndex(({ text }) => text === ')');
  return definition.slice(3, close).map(({ text }) => text);
}

function append(lists: Map<string, Mention[]>, name: string, mention: Mention): void {
  if (lists.get(name)?.push(mention) === undefined) lists.set(name, [mention]);
}
