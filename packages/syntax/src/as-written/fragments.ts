// A macro's argument or body can be a piece of any grammar. These are the pieces, likeliest first.
import { parseSegment } from '../parser/binaries.js';
import { finishHeadedClause, parseOptionalGuards } from '../parser/clauses.js';
import { parseQualifier } from '../parser/comprehensions.js';
import { parseCaseClause, parseCatchClause, parseMaybeStep } from '../parser/control.js';
import { parseFieldDefinition } from '../parser/declarations.js';
import { parseExpression, parseExpressionList } from '../parser/expressions.js';
import { parseForm } from '../parser/forms.js';
import { parseMapField } from '../parser/maps.js';
import type { Parser } from '../parser/parser.js';
import { parseSignature } from '../parser/specs.js';
import { parseMapFieldType, parseType } from '../parser/types.js';
import { Kind } from '../scanner/kinds.js';
import type { Guarded, WrittenNode } from '../tree/as-written.js';
import type { Segment } from '../tree/expressions.js';

type Grammar = (parser: Parser) => readonly WrittenNode[] | undefined;

function several(separator: Kind, parseItem: (parser: Parser) => WrittenNode): Grammar {
  return (parser) => parser.separated(separator, parseItem);
}

const TYPES = several(Kind.Comma, parseType);

const GRAMMARS: readonly Grammar[] = [
  parseSegments,
  several(Kind.Comma, parseMaybeStep),
  (parser) => [parseGuarded(parser)],
  TYPES,
  parseWholeForm,
  several(Kind.Semicolon, parseCaseClause),
  several(Kind.Semicolon, parseCatchClause),
  several(Kind.Semicolon, (parser) => finishHeadedClause(parser, parser.index, undefined).clause),
  several(Kind.Comma, parseMapField),
  several(Kind.Comma, parseFieldDefinition),
  several(Kind.Comma, parseMapFieldType),
  several(Kind.Comma, parseQualifier),
  several(Kind.Semicolon, parseSignature),
  several(Kind.Comma, parseSegment),
];

/** Reads from the parser's place up to the token `end`, which is a full stop, by the first grammar that gets there. */
export function parseFragment(
  parser: Parser,
  end: number,
  inType: boolean,
): readonly WrittenNode[] | undefined {
  const first = parser.index;
  for (const grammar of inType ? [TYPES, ...GRAMMARS] : GRAMMARS) {
    const nodes = parser.attempt(grammar);
    if (nodes && parser.index >= end) return nodes;
    parser.rewind(first);
  }
  return undefined;
}

// prettier-ignore
const SPECIFIERS = new Set([
  'integer', 'float', 'binary', 'bytes', 'bitstring', 'bits', 'utf8', 'utf16', 'utf32',
  'signed', 'unsigned', 'big', 'little', 'native', 'unit',
]);

/** `X:16/big-unsigned` would pass for arithmetic on a remote name, so segments go first. */
function parseSegments(parser: Parser): Segment[] | undefined {
  if (!hasMarkOfSegment(parser)) return undefined;
  return parser.separated(Kind.Comma, parseSegment);
}

/** Looks outside brackets for a size that is a number, or for a specifier. */
function hasMarkOfSegment({ tokens, index: first }: Parser): boolean {
  let depth = 0;
  for (let index = first; index < tokens.length && tokens.kind(index) !== Kind.Dot; index++) {
    const kind = tokens.kind(index);
    if (kind >= Kind.OpenParen && kind <= Kind.CloseBinary)
      depth += (kind - Kind.OpenParen) % 2 === 0 ? 1 : -1;
    if (depth > 0) continue;
    if (kind === Kind.Colon && [Kind.Integer, Kind.OpenParen].includes(tokens.kind(index + 1))) return true;
    if (kind === Kind.Slash && SPECIFIERS.has(tokens.text(index + 1))) return true;
  }
  return false;
}

function parseGuarded(parser: Parser): Guarded {
  const first = parser.index;
  const pattern = parser.attempt(() => {
    const expression = parseExpression(parser);
    return parser.is(Kind.When) ? expression : undefined;
  });
  const guards = parser.is(Kind.When)
    ? parseOptionalGuards(parser)
    : parser.separated(Kind.Semicolon, parseExpressionList);
  return { type: 'guarded', ...parser.locate(first), pattern, guards };
}

/** A form counts its tokens from the first, so only a whole body can be one. */
function parseWholeForm(parser: Parser): WrittenNode[] | undefined {
  const startsWithMacro = parser.tokens.text(0).startsWith('?');
  return parser.index === 0 && !startsWithMacro ? [parseForm(parser)] : undefined;
}
