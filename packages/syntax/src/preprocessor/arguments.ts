import type { Syntax } from '../releases.js';
import { Kind } from '../scanner/kinds.js';

/** The kind of the token so far past a macro's name. `Kind.None` ends the tokens. */
export type LookAhead = (distance: number) => Kind;

/** Closes `fun(`, until an arrow or `when` shows that it is an expression and needs an `end`. */
const FUN_HEAD = Kind.Fun;

/**
 * Splits the arguments that start with a parenthesis at distance 0. Returns the distance of the
 * comma or parenthesis after each, or nothing if they are malformed.
 */
export function splitArguments(kindAt: LookAhead, syntax: Syntax): number[] | undefined {
  if (kindAt(1) === Kind.CloseParen) return [];
  if (kindAt(1) === Kind.Comma) return undefined;
  const ends: number[] = [];
  for (let start = 1; ;) {
    const end = skipArgument(kindAt, start, syntax);
    ends.push(end);
    if (kindAt(end) === Kind.CloseParen) return ends;
    start = end + 1;
    if (kindAt(end) === Kind.None || kindAt(start) === Kind.CloseParen) return undefined;
  }
}

function skipArgument(kindAt: LookAhead, start: number, syntax: Syntax): number {
  const closers: Kind[] = [];
  for (let distance = start; ; distance++) {
    const kind = kindAt(distance);
    if (kind === Kind.None) return distance;
    if (kind === Kind.Comma || kind === Kind.CloseParen) {
      while (closers.at(-1) === FUN_HEAD) closers.pop();
      if (closers.length === 0) return distance;
    }
    const closer = closerOf(kind, kindAt, distance, syntax);
    if (closer !== Kind.None) closers.push(closer);
    else if (closers.length > 0) close(closers, kind);
  }
}

function close(closers: Kind[], kind: Kind): void {
  const innermost = closers.length - 1;
  if (closers[innermost] !== FUN_HEAD) {
    if (closers[innermost] === kind) closers.pop();
  } else if (kind === Kind.When || kind === Kind.Arrow) {
    closers[innermost] = Kind.End;
  }
}

function closerOf(kind: Kind, kindAt: LookAhead, distance: number, syntax: Syntax): Kind {
  switch (kind) {
    case Kind.OpenParen:
      return Kind.CloseParen;
    case Kind.OpenBracket:
      return Kind.CloseBracket;
    case Kind.OpenBrace:
      return Kind.CloseBrace;
    case Kind.OpenBinary:
      return Kind.CloseBinary;
    case Kind.Begin:
    case Kind.If:
    case Kind.Case:
    case Kind.Receive:
    case Kind.Try:
    case Kind.Cond:
      return Kind.End;
    case Kind.Maybe:
      return syntax.maybeInMacroArguments ? Kind.End : Kind.None;
    case Kind.Fun:
      if (kindAt(distance + 1) === Kind.OpenParen)
        return syntax.funTypesInMacroArguments ? FUN_HEAD : Kind.End;
      return kindAt(distance + 1) === Kind.Variable && kindAt(distance + 2) === Kind.OpenParen
        ? Kind.End
        : Kind.None;
    default:
      return Kind.None;
  }
}
