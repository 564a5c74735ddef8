import type { Syntax } from '../releases.js';
import { Kind } from '../scanner/kinds.js';
import type { TokenList } from '../scanner/token-list.js';
import { atom } from '../terms/term.js';
import { eppFault } from './faults.js';

const OPENERS = [Kind.OpenParen, Kind.OpenBrace, Kind.OpenBracket, Kind.OpenBinary];
const CLOSERS = [Kind.CloseParen, Kind.CloseBrace, Kind.CloseBracket, Kind.CloseBinary];

/** Gives `?FUNCTION_NAME` and `?FUNCTION_ARITY` their values, once the form's head has been expanded. */
export function fillFunctionMacros(tokens: TokenList, placeholders: readonly number[], syntax: Syntax): void {
  const [first] = placeholders;
  if (first === undefined) return;
  if (tokens.kind(0) !== Kind.Atom || tokens.kind(1) !== Kind.OpenParen) {
    const tag = first === 0 ? 'illegal_function_usage' : 'illegal_function';
    throw eppFault(tokens.place(first), tag, atom(tokens.text(first)));
  }
  const arity = BigInt(countParameters(tokens, syntax));
  for (const index of placeholders) {
    if (tokens.text(index) === 'FUNCTION_NAME') tokens.replace(index, Kind.Atom, tokens.text(0));
    else tokens.replace(index, Kind.Integer, arity);
  }
}

function countParameters(tokens: TokenList, syntax: Syntax): number {
  let arity = 0;
  let depth = 1;
  for (let index = 2; index < tokens.length && depth > 0; index++) {
    const kind = tokens.kind(index);
    const opens = OPENERS.includes(kind);
    if (opens) depth++;
    if (CLOSERS.includes(kind)) depth--;
    else if (kind === Kind.Comma) arity += depth === 1 ? 1 : 0;
    else if (!opens || syntax.emptyBracketsInArity) arity ||= 1;
  }
  return arity;
}
