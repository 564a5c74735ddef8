import { Kind } from '../scanner/kinds.js';
import type {
  AtomLiteral,
  Binary,
  CharLiteral,
  FloatLiteral,
  IntegerLiteral,
  Segment,
  StringLiteral,
  Variable,
} from '../tree/expressions.js';
import type { Located } from '../tree/located.js';
import type { Parser } from './parser.js';

export function parseVariable(parser: Parser): Variable {
  if (parser.atStandIn()) return parser.standIn('expression');
  const token = parser.expect(Kind.Variable);
  const { source, start, end, at, macro } = parser.locate(token);
  return { type: 'var', source, start, end, at, macro, name: parser.tokens.text(token) };
}

export function parseAtom(parser: Parser): AtomLiteral {
  if (parser.atStandIn()) return parser.standIn('expression');
  return atomAt(parser, parser.expect(Kind.Atom));
}

/** The token just passed, as an atom. */
export function atomAt(parser: Parser, token: number): AtomLiteral {
  const { source, start, end, at, macro } = parser.locate(token);
  return { type: 'atom', source, start, end, at, macro, value: parser.tokens.text(token) };
}

export function parseAtomOrVariable(parser: Parser): AtomLiteral | Variable {
  return parser.is(Kind.Variable) ? parseVariable(parser) : parseAtom(parser);
}

export function parseInteger(parser: Parser): IntegerLiteral {
  if (parser.atStandIn()) return parser.standIn('expression');
  const token = parser.expect(Kind.Integer);
  const { source, start, end, at, macro } = parser.locate(token);
  return { type: 'integer', source, start, end, at, macro, value: parser.tokens.integer(token) };
}

export function parseFloat(parser: Parser): FloatLiteral {
  const token = parser.next();
  const { source, start, end, at, macro } = parser.locate(token);
  return { type: 'float', source, start, end, at, macro, value: parser.tokens.number(token) };
}

export function parseChar(parser: Parser): CharLiteral {
  const token = parser.next();
  const { source, start, end, at, macro } = parser.locate(token);
  return { type: 'char', source, start, end, at, macro, value: parser.tokens.number(token) };
}

/** Adjacent strings are one. As written, macros may be among them. */
export function parseStrings(parser: Parser, withMacros: boolean = true): StringLiteral {
  const first = parser.index;
  let value = '';
  while (parser.is(Kind.String)) value += parser.tokens.text(parser.next());
  const literal = stringLiteral(parser.locate(first), value);
  // The types of the written tree allow for a concatenation wherever a string can be.
  return withMacros && parser.atStandIn()
    ? (parser.standIns?.concatenate(first, literal) as StringLiteral)
    : literal;
}

/** A sigil stands for a string or for `<<"…"/utf8>>`. */
export function parseSigil(parser: Parser): StringLiteral | Binary {
  const { tokens } = parser;
  const prefix = parser.next();
  const text = parser.expect(Kind.String);
  const value = stringLiteral(parser.locate(text), tokens.text(text));
  const suffix = parser.expect(Kind.SigilSuffix);
  const name = tokens.text(prefix);
  if (!['', 'b', 'B', 's', 'S'].includes(name)) {
    parser.fail(`there is no sigil ~${name}: the sigils are ~, ~b, ~B, ~s and ~S`, tokens.place(prefix));
  }
  if (tokens.text(suffix) !== '') parser.fail(`the sigil ~${name} takes no suffix`, tokens.place(suffix));
  if (name === 's' || name === 'S') return stringLiteral(parser.locate(prefix, text), value.value);

  const { source, start, end, at, macro } = parser.locate(prefix);
  return { type: 'binary', source, start, end, at, macro, segments: [utf8Segment(value)] };
}

function utf8Segment(value: StringLiteral): Segment {
  const { source, start, end, at, macro } = value;
  const specifiers = [{ name: 'utf8', value: undefined }];
  return { type: 'segment', source, start, end, at, macro, value, size: undefined, specifiers };
}

function stringLiteral({ source, start, end, at, macro }: Located, value: string): StringLiteral {
  return { type: 'string', source, start, end, at, macro, value };
}
