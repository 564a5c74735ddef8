import { Kind } from '../scanner/kinds.js';
import type { Callback, Spec } from '../tree/forms.js';
import type { Constraint, Signature, Type } from '../tree/types.js';
import { NONE, type Parser } from './parser.js';
import { parseArrowType, parseType, parseTypeVariable } from './types.js';

/** From just past the attribute's name. */
export function parseSpec(parser: Parser, type: 'spec' | 'callback'): Spec | Callback {
  const { tokens } = parser;
  const isParenthesised = parser.eat(Kind.OpenParen);
  const head = tokens.text(parser.expect(Kind.Atom));
  const module = parser.eat(Kind.Colon) ? head : undefined;
  const name = module === undefined ? head : tokens.text(parser.expect(Kind.Atom));
  const signatures = parser.separated(Kind.Semicolon, parseSignature);
  if (isParenthesised) parser.expect(Kind.CloseParen);
  const { funType } = signatures[0];
  const arity = funType.parameters?.length ?? parser.refuse(funType, `a -${type} must list its parameters`);
  const { source, start, end, at, macro } = parser.endAttribute();
  return { type, source, start, end, at, macro, module, name, arity, signatures };
}

export function parseSignature(parser: Parser): Signature {
  const first = parser.index;
  const funType = parseArrowType(parser);
  const constraints = parser.eat(Kind.When) ? parser.separated(Kind.Comma, parseConstraint) : NONE;
  const { source, start, end, at, macro } = parser.locate(first);
  return { type: 'signature', source, start, end, at, macro, funType, constraints };
}

function parseConstraint(parser: Parser): Constraint {
  const first = parser.index;
  if (parser.is(Kind.Atom)) return parseSubtypeConstraint(parser);
  const variable = parseTypeVariable(parser);
  parser.expect(Kind.DoubleColon);
  return constraint(parser, first, variable, parseType(parser));
}

/** The old spelling, `is_subtype(Variable, Type)`. */
function parseSubtypeConstraint(parser: Parser): Constraint {
  const first = parser.next();
  parser.expect(Kind.OpenParen);
  const [variable, bound, extra] = parser.separated(Kind.Comma, parseType);
  parser.expect(Kind.CloseParen, Kind.Comma);
  if (!parser.tokens.isAtom(first, 'is_subtype') || !bound || extra) {
    return parser.fail("a constraint is written 'Variable :: Type'", parser.tokens.place(first));
  }
  return constraint(parser, first, variable, bound);
}

function constraint(parser: Parser, first: number, variable: Type, bound: Type): Constraint {
  if (variable.type !== 'typeVar' || variable.name === '_') {
    return parser.refuse(variable, 'only a named variable can be constrained');
  }
  const { source, start, end, at, macro } = parser.locateByPart(first, variable);
  return { type: 'constraint', source, start, end, at, macro, variable, bound };
}
