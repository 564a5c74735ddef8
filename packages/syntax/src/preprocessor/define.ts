import { isName, Kind } from '../scanner/kinds.js';
import type { TokenList } from '../scanner/token-list.js';
import { atom } from '../terms/term.js';
import type { MacroDefinition } from '../written.js';
import { splitArguments } from './arguments.js';
import { AFTER_NAME, eppFault, expectShape, malformed } from './faults.js';
import type { FileReader } from './file-reader.js';
import { bodyToken, type BodyToken, type MacroReference } from './macros.js';

const NAME = AFTER_NAME + 1;

interface Head {
  /** The position of each parameter. */
  readonly parameters: ReadonlyMap<string, number> | undefined;
  /** The index of the body's first token. */
  readonly body: number;
}

export function define(reader: FileReader): void {
  const { tokens, macros } = reader;
  expectShape(tokens, 'define', [Kind.OpenParen, 'name']);
  const name = tokens.text(NAME);
  const head = readHead(tokens);
  const close = findClosingParenthesis(tokens, head.body);
  const arity = head.parameters?.size;

  const existing = macros.get(name);
  if (existing?.predefined) throw eppFault(tokens.place(NAME), 'redefine_predef', atom(name));
  const others = existing?.overloads ?? [];
  if (others.some((other) => other.arity === arity))
    throw eppFault(tokens.place(NAME), 'redefine', atom(name));

  const references = findReferences(reader, head.body, close);
  const definition = describe(reader, name, head, close);
  const macro = { arity, body: readBody(tokens, head, close), references, definition };
  macros.set(name, { predefined: false, overloads: [macro, ...others] });
  reader.log({ type: 'definition', definition });
}

function readHead(tokens: TokenList): Head {
  const afterName = NAME + 1;
  if (tokens.kind(afterName) === Kind.Comma) return { parameters: undefined, body: afterName + 1 };
  if (tokens.kind(afterName) !== Kind.OpenParen) {
    throw malformed(tokens.place(afterName < tokens.length ? afterName : 1), 'define');
  }
  const parameters = new Map<string, number>();
  let index = afterName + 1;
  while (tokens.kind(index) !== Kind.CloseParen) {
    const variable = parameters.size === 0 ? index : index + 1;
    const isSeparated = variable === index || tokens.kind(index) === Kind.Comma;
    if (!isSeparated || tokens.kind(variable) !== Kind.Variable)
      throw malformed(tokens.place(index), 'define');
    const name = tokens.text(variable);
    if (parameters.has(name)) throw eppFault(tokens.place(variable), 'duplicated_argument', atom(name));
    parameters.set(name, parameters.size);
    index = variable + 1;
  }
  if (tokens.kind(index + 1) !== Kind.Comma) throw eppFault(tokens.place(index + 1), 'missing_comma');
  return { parameters, body: index + 2 };
}

function findClosingParenthesis(tokens: TokenList, body: number): number {
  const last = tokens.length - 1;
  if (tokens.kind(last) !== Kind.Dot) throw eppFault(tokens.place(last), 'premature_end');
  if (last === body || tokens.kind(last - 1) !== Kind.CloseParen) {
    throw eppFault(tokens.place(last), 'missing_parenthesis');
  }
  return last - 1;
}

function readBody(tokens: TokenList, { parameters, body }: Head, end: number): BodyToken[] {
  const result: BodyToken[] = [];
  for (let index = body; index < end; index++) {
    const isQuoted = startsDoubleQuestion(tokens, index) && tokens.kind(index + 2) === Kind.Variable;
    if (isQuoted) index += 2;
    const kind = tokens.kind(index);
    const parameter = kind === Kind.Variable ? parameters?.get(tokens.text(index)) : undefined;
    result.push(bodyToken(kind, tokens.value(index), parameter, isQuoted));
  }
  // Headers are kept, and an array that grew has room for many more.
  return result.slice();
}

function findReferences(reader: FileReader, start: number, end: number): MacroReference[] {
  const { tokens } = reader;
  const references: MacroReference[] = [];
  for (let index = start; index < end; index++) {
    if (startsDoubleQuestion(tokens, index)) index++;
    else if (tokens.kind(index) === Kind.Question && isName(tokens.kind(index + 1))) {
      references.push({ name: tokens.text(index + 1), arity: countArguments(reader, index + 1, end) });
    }
  }
  return references;
}

function countArguments(
  { tokens, syntax, budget }: FileReader,
  name: number,
  end: number,
): number | undefined {
  const open = name + 1;
  if (tokens.kind(open) !== Kind.OpenParen) return undefined;
  const ends = splitArguments(
    (distance) => (open + distance < end ? tokens.kind(open + distance) : Kind.None),
    syntax,
  );
  if (!ends) throw eppFault(tokens.place(name), 'arg_error', atom(tokens.text(name)));
  budget.spendTokens(ends.at(-1) ?? 0, 'macroExpansion', tokens.at(name));
  return ends.length;
}

function startsDoubleQuestion(tokens: TokenList, index: number): boolean {
  return tokens.kind(index) === Kind.Question && tokens.kind(index + 1) === Kind.Question;
}

function describe({ tokens, source }: FileReader, name: string, head: Head, close: number): MacroDefinition {
  const start = tokens.start(head.body);
  return {
    source,
    start: tokens.start(0),
    end: tokens.end(close + 1),
    name,
    parameters: head.parameters && [...head.parameters.keys()],
    body: { source, start, end: Math.max(start, tokens.end(close - 1)) },
  };
}
