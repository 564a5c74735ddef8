import { parseExpression } from '../parser/expressions.js';
import { parseStrings, parseVariable } from '../parser/literals.js';
import { Parser } from '../parser/parser.js';
import { attributeName } from '../preprocessor/directives.js';
import { syntaxOf } from '../releases.js';
import { isName, Kind } from '../scanner/kinds.js';
import type { TokenList } from '../scanner/token-list.js';
import type { Conditional, Define, UnexpandedAttribute, WrittenForm } from '../tree/as-written.js';
import { MacroSyntax, type FileFacts } from './macro-syntax.js';

/** The form, if it is one that the preprocessor would carry out. */
export function parseDirective(tokens: TokenList, file: FileFacts): WrittenForm | undefined {
  const kind = attributeName(tokens);
  if (kind === undefined) return undefined;
  const parser = new Parser(tokens, file.source, syntaxOf());
  parser.rewind(2);
  switch (kind) {
    case 'define':
      return parseDefine(parser, file);
    case 'undef': {
      const name = inParentheses(parser, parseMacroName);
      return { type: 'undef', ...parser.endAttribute(), name };
    }
    case 'include':
    case 'include_lib': {
      const name = inParentheses(parser, parsePath);
      return { type: 'include', ...parser.endAttribute(), kind, name };
    }
    case 'ifdef':
    case 'ifndef':
      return conditional(parser, kind, inParentheses(parser, parseMacroName), undefined);
    case 'if':
    case 'elif':
      return parseCondition(new MacroSyntax(tokens, file), kind);
    case 'else':
    case 'endif':
      return conditional(parser, kind, undefined, undefined);
    default:
      return undefined;
  }
}

export function parseUnexpandedAttribute(syntax: MacroSyntax): UnexpandedAttribute | undefined {
  const { parser } = syntax;
  const name = attributeName(parser.tokens);
  if (name === undefined || (name !== 'feature' && !syntax.hasUses)) return undefined;
  parser.rewind(2);
  const args = parser.is(Kind.OpenParen)
    ? parser.bracketed(Kind.OpenParen, Kind.CloseParen, parseExpression)
    : [parseExpression(parser)];
  return { type: 'unexpandedAttribute', ...parser.endAttribute(), name, args };
}

function parseDefine(parser: Parser, file: FileFacts): Define {
  const { tokens } = parser;
  parser.expect(Kind.OpenParen);
  const name = parseMacroName(parser);
  const parameters = parser.is(Kind.OpenParen)
    ? parser.bracketed(Kind.OpenParen, Kind.CloseParen, parseVariable)
    : undefined;
  const first = parser.expect(Kind.Comma) + 1;
  parser.rewind(Math.max(first, tokens.length - 2));
  const end = parser.expect(Kind.CloseParen);
  const place = parser.endAttribute();
  const body = new MacroSyntax(tokens, file, { first, end, parameters }).body();
  return { type: 'define', ...place, name, parameters, body };
}

function parseCondition(syntax: MacroSyntax, kind: 'if' | 'elif'): Conditional {
  const { parser } = syntax;
  parser.rewind(2);
  return syntax.withAllUses(conditional(parser, kind, undefined, parseExpression(parser)));
}

function conditional(
  parser: Parser,
  kind: Conditional['kind'],
  name: Conditional['name'],
  condition: Conditional['condition'],
): Conditional {
  return { type: 'conditional', ...parser.endAttribute(), kind, name, condition };
}

function parseMacroName(parser: Parser): string {
  return parser.tokens.text(isName(parser.kind) ? parser.next() : parser.unexpected("a macro's name"));
}

function parsePath(parser: Parser): string {
  return parser.is(Kind.String) ? parseStrings(parser).value : parser.unexpected('a string');
}

function inParentheses(parser: Parser, parse: (parser: Parser) => string): string {
  parser.expect(Kind.OpenParen);
  const result = parse(parser);
  parser.expect(Kind.CloseParen);
  return result;
}
