import type { MacroDefinition, MacroUse, ModuleContext, Span, Token } from '@erlint/sdk';
import {
  depthStep,
  isInfix,
  operatorAt,
  takesFirstOperand,
  takesLastOperand,
  type Operator,
} from './operators.js';

/** An operator of pasted text, and the one beside that text which takes an operand from it. */
export interface Regrouping {
  readonly inner: string;
  readonly outer: string;
}

/** Outside brackets, these show that the text is not one expression. */
const SEPARATORS = new Set([',', ';', '->', 'when', '|', '||', '::', '=>', ':=']);
/** Text without one of these has no operator and no macro, and need not be scanned. */
const MAY_HAVE_OPERATOR = /[-+*/=<>!?]|\b(?:andalso|orelse|b?and|b?x?or|bs[lr]|div|rem|catch)\b/;

/** What shows, without scanning, that no operator before or after a place can take from it. */
const OPENING = /(?:[(,[{;|]|->|=>|:=|<-|<<|\s=|\b(?:when|of|case|if))$/;
const CLOSING = /^\s*(?:[),.;\]}:|]|->|=>|>>|(?:of|end|when)\b)/;
const GLANCE = 80;

/** Reads macros as the preprocessor does, as tokens: the tree no longer shows where one macro's body uses another. */
export class MacroTokens {
  private readonly exposed = new Map<Span, readonly Operator[]>();
  private readonly exposing = new Map<Span, boolean>();
  private usesByPlace: Map<string, MacroUse> | undefined;

  constructor(private readonly written: ModuleContext['written']) {}

  /** How `text` comes apart when it is put in the stead of `place`. */
  regrouping(text: Span, place: Span): Regrouping | undefined {
    const operators = standsAlone(place) ? [] : this.exposedIn(text);
    if (operators.length === 0) return undefined;
    const { tokens, first, past } = this.tokensIn(place);
    const [before, after] = [operatorAt(tokens, first - 1), operatorAt(tokens, past)];
    for (const inner of operators) {
      const outer =
        before && takesFirstOperand(before, inner)
          ? before
          : after && takesLastOperand(after, inner) && after;
      if (outer) return isInSegment(tokens, first) ? undefined : { inner: inner.text, outer: outer.text };
    }
    return undefined;
  }

  /** Each argument that has an operator, with each mention of its parameter. */
  substitutions(
    use: MacroUse,
    { parameters = [], body }: MacroDefinition,
  ): { argument: Span; parameter: Token }[] {
    if (parameters.length === 0 || !MAY_HAVE_OPERATOR.test(use.source.text.slice(use.start + 1, use.end)))
      return [];
    if (!this.exposesParameter(body, parameters)) return [];
    return this.argumentsOf(use).flatMap((argument, index) => {
      if (this.exposedIn(argument).length === 0) return [];
      const { tokens, first, past } = this.tokensIn(body);
      return tokens
        .slice(first, past)
        .filter(
          ({ text }, offset) => text === parameters[index] && !tokens[first + offset - 1]?.text.endsWith('?'),
        )
        .map((parameter) => ({ argument, parameter }));
    });
  }

  private exposesParameter(body: Span, parameters: readonly string[]): boolean {
    const { source, start, end } = body;
    const exposes =
      this.exposing.get(body) ??
      [...source.text.slice(start, end).matchAll(/\p{Lu}[\p{L}\d_@]*|_\w+/gu)].some(
        ({ 0: name, index }) =>
          parameters.includes(name) &&
          !standsAlone({ source, start: start + index, end: start + index + name.length }),
      );
    this.exposing.set(body, exposes);
    return exposes;
  }

  /** The operators that no bracket encloses, with those of the macros that none does. */
  private exposedIn(text: Span): readonly Operator[] {
    const known = this.exposed.get(text);
    if (known) return known;
    // A macro that uses itself finds this.
    this.exposed.set(text, []);
    const operators = MAY_HAVE_OPERATOR.test(text.source.text.slice(text.start, text.end))
      ? this.findExposed(text)
      : [];
    this.exposed.set(text, operators);
    return operators;
  }

  private findExposed(text: Span): Operator[] {
    const { tokens, first, past } = this.tokensIn(text);
    const operators: Operator[] = [];
    for (let index = first, depth = 0; index < past; depth += depthStep(tokens, index++)) {
      const token = tokens[index];
      if (depth !== 0 || token === undefined) continue;
      if (SEPARATORS.has(token.text)) return [];
      const nested = token.text === '?' ? this.useAt(token)?.definition : undefined;
      if (nested) operators.push(...new Set(this.exposedIn(nested.body)));
      const operator = operatorAt(tokens, index);
      if (operator === undefined || !isInfix(operator)) continue;
      // A fragment such as `* 1024` is meant to join what is beside it.
      if ((index === first && operator.text !== 'catch') || index === past - 1) return [];
      // The slash of `fun f/1` divides nothing.
      if (operator.text !== '/' || tokens[index - 1]?.kind !== 'atom') operators.push(operator);
    }
    return [...new Map(operators.map((operator) => [operator.text, operator])).values()];
  }

  private argumentsOf(use: MacroUse): Span[] {
    const { tokens, first, past } = this.tokensIn(use);
    const spans: Span[] = [];
    // Past `?`, the name and the parenthesis.
    for (let index = first + 3, from = index, depth = 0; index < past; depth += depthStep(tokens, index++)) {
      if (index < past - 1 && (depth !== 0 || tokens[index]?.text !== ',')) continue;
      spans.push({ source: use.source, start: tokens[from]?.start ?? 0, end: tokens[index - 1]?.end ?? 0 });
      from = index + 1;
    }
    return spans;
  }

  private useAt(token: Token): MacroUse | undefined {
    const keyOf = ({ source, start }: Span): string => `${start} ${source.path}`;
    this.usesByPlace ??= new Map(this.written.macroUses.map((use) => [keyOf(use), use]));
    return this.usesByPlace.get(keyOf(token));
  }

  private tokensIn({ source, start, end }: Span): { tokens: readonly Token[]; first: number; past: number } {
    const tokens = this.written.tokensOf(source);
    return { tokens, first: indexAt(tokens, start), past: indexAt(tokens, end) };
  }
}

function standsAlone({ source: { text }, start, end }: Span): boolean {
  return (
    CLOSING.test(text.slice(end, end + GLANCE)) &&
    OPENING.test(
      text
        .slice(Math.max(0, start - GLANCE), start)
        .trimEnd()
        .slice(-6),
    )
  );
}

/** Of the first token that starts at the offset or after it. */
function indexAt(tokens: readonly Token[], offset: number): number {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((tokens[middle]?.start ?? 0) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Directly inside `<< >>`, a slash and a dash belong to the segment's type. */
function isInSegment(tokens: readonly Token[], from: number): boolean {
  let [index, depth] = [from, 0];
  while (index > 0 && depth <= 0 && tokens[index]?.kind !== 'dot') depth += depthStep(tokens, --index);
  return tokens[index]?.text === '<<';
}
