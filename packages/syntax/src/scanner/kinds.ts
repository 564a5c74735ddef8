// prettier-ignore
export const enum Kind {
  /** Stands after the last token of a form. */
  None,
  Atom, Variable, Integer, Float, Char, String, SigilPrefix, SigilSuffix,
  /** The full stop that ends a form. */
  Dot,
  /** A character that the scanner accepts and the grammar has no use for. */
  Stray,

  OpenParen, CloseParen, OpenBracket, CloseBracket, OpenBrace, CloseBrace, OpenBinary, CloseBinary, Comma,
  Semicolon, Arrow, Bar, DoubleBar, Colon, DoubleColon, Period, Range, Ellipsis, Hash, HashUnderscore,
  Question, Match, MaybeMatch, Send, Associate, Update, ListArrow, StrictListArrow, BinaryArrow,
  StrictBinaryArrow, Zip, Equal, NotEqual, ExactlyEqual, NotExactlyEqual, Less, LessOrEqual, Greater,
  GreaterOrEqual, Append, Subtract, Plus, Minus, Star, Slash,

  After, And, Andalso, Band, Begin, Bnot, Bor, Bsl, Bsr, Bxor, Case, Catch, Cond, Div, End, Fun, If, Let,
  Not, Of, Or, Orelse, Receive, Rem, Try, When, Xor, Maybe, Else,
}

// prettier-ignore
export const SYMBOLS: ReadonlyMap<string, Kind> = new Map([
  ['(', Kind.OpenParen], [')', Kind.CloseParen], ['[', Kind.OpenBracket], [']', Kind.CloseBracket],
  ['{', Kind.OpenBrace], ['}', Kind.CloseBrace], ['<<', Kind.OpenBinary], ['>>', Kind.CloseBinary],
  [',', Kind.Comma], [';', Kind.Semicolon], ['->', Kind.Arrow], ['|', Kind.Bar], ['||', Kind.DoubleBar],
  [':', Kind.Colon], ['::', Kind.DoubleColon], ['.', Kind.Period], ['..', Kind.Range],
  ['...', Kind.Ellipsis], ['#', Kind.Hash], ['#_', Kind.HashUnderscore], ['?', Kind.Question],
  ['=', Kind.Match], ['?=', Kind.MaybeMatch], ['!', Kind.Send], ['=>', Kind.Associate], [':=', Kind.Update],
  ['<-', Kind.ListArrow], ['<:-', Kind.StrictListArrow], ['<=', Kind.BinaryArrow],
  ['<:=', Kind.StrictBinaryArrow], ['&&', Kind.Zip], ['==', Kind.Equal], ['/=', Kind.NotEqual],
  ['=:=', Kind.ExactlyEqual], ['=/=', Kind.NotExactlyEqual], ['<', Kind.Less], ['=<', Kind.LessOrEqual],
  ['>', Kind.Greater], ['>=', Kind.GreaterOrEqual], ['++', Kind.Append], ['--', Kind.Subtract],
  ['+', Kind.Plus], ['-', Kind.Minus], ['*', Kind.Star], ['/', Kind.Slash],
]);

// prettier-ignore
export const KEYWORDS: ReadonlyMap<string, Kind> = new Map([
  ['after', Kind.After], ['and', Kind.And], ['andalso', Kind.Andalso], ['band', Kind.Band],
  ['begin', Kind.Begin], ['bnot', Kind.Bnot], ['bor', Kind.Bor], ['bsl', Kind.Bsl], ['bsr', Kind.Bsr],
  ['bxor', Kind.Bxor], ['case', Kind.Case], ['catch', Kind.Catch], ['cond', Kind.Cond], ['div', Kind.Div],
  ['end', Kind.End], ['fun', Kind.Fun], ['if', Kind.If], ['let', Kind.Let], ['not', Kind.Not],
  ['of', Kind.Of], ['or', Kind.Or], ['orelse', Kind.Orelse], ['receive', Kind.Receive], ['rem', Kind.Rem],
  ['try', Kind.Try], ['when', Kind.When], ['xor', Kind.Xor], ['maybe', Kind.Maybe], ['else', Kind.Else],
]);

const SPELLINGS = new Map([...SYMBOLS, ...KEYWORDS].map(([text, kind]) => [kind, text])).set(Kind.Dot, '.');

/** How a symbol or a keyword is written. */
export function spellingOf(kind: Kind): string | undefined {
  return SPELLINGS.get(kind);
}

export function isKeyword(kind: Kind): boolean {
  return kind >= Kind.After;
}

/** Whether a keyword is an atom unless the feature `maybe_expr` is on. */
export function isMaybeKeyword(kind: Kind): boolean {
  return kind >= Kind.Maybe;
}

export function isName(kind: Kind): boolean {
  return kind === Kind.Atom || kind === Kind.Variable;
}
