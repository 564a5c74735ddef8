import { listElements, textOf } from '../../terms/lists.js';
import { isAtom, type Term } from '../../terms/term.js';
import type {
  AtomLiteral,
  CatchClause,
  Clause,
  Else,
  Expression,
  Generator,
  List,
  MapField,
  Qualifier,
  RecordField,
  Segment,
  SegmentSpecifier,
  Variable,
} from '../../tree/expressions.js';
import { readBinaryOperator, readUnaryOperator } from './operators.js';
import { tagOf, type Opened, type Reader } from './reader.js';

const GENERATOR = /^(?:([bm])_)?generate(_strict)?$/;

export function readExpression(reader: Reader, term: Term): Expression {
  const opened = reader.open(term, 'an expression');
  return (
    readLeaf(reader, opened) ??
    readData(reader, opened) ??
    readOperation(reader, opened) ??
    readControl(reader, opened) ??
    reader.fail('an expression', term)
  );
}

export function readLeaf(reader: Reader, { shape, place, part }: Opened): Expression | undefined {
  switch (shape) {
    case 'var/1':
      return { type: 'var', ...place, name: reader.name(part(0)) };
    case 'atom/1':
      return { type: 'atom', ...place, value: reader.name(part(0)) };
    case 'char/1':
      return { type: 'char', ...place, value: reader.count(part(0)) };
    case 'integer/1': {
      const number = part(0);
      if (number.type !== 'integer') reader.fail('an integer', number);
      return { type: 'integer', ...place, value: number.value };
    }
    case 'float/1': {
      const number = part(0);
      if (number.type !== 'float') reader.fail('a float', number);
      return { type: 'float', ...place, value: number.value };
    }
    case 'string/1':
      return { type: 'string', ...place, value: textOf(part(0)) ?? reader.fail('a string', part(0)) };
    default:
      return undefined;
  }
}

function readData(reader: Reader, opened: Opened): Expression | undefined {
  const { shape, place, part } = opened;
  const base = (): Expression => readExpression(reader, part(0));
  switch (shape) {
    case 'nil/0':
    case 'cons/2':
      return readList(reader, opened);
    case 'tuple/1':
      return { type: 'tuple', ...place, elements: reader.each(part(0), readExpression) };
    case 'bin/1':
      return { type: 'binary', ...place, segments: reader.each(part(0), readSegment) };
    case 'map/1':
      return { type: 'map', ...place, fields: reader.each(part(0), readMapField) };
    case 'map/2':
      return { type: 'mapUpdate', ...place, base: base(), fields: reader.each(part(1), readMapField) };
    case 'record/2': {
      const fields = reader.each(part(1), readRecordField);
      return { type: 'record', ...place, ...readRecordName(reader, part(0)), fields };
    }
    case 'record/3': {
      const fields = reader.each(part(2), readRecordField);
      return { type: 'recordUpdate', ...place, base: base(), ...readRecordName(reader, part(1)), fields };
    }
    case 'record_field/3': {
      const field = reader.atomLiteral(part(2));
      return { type: 'recordAccess', ...place, base: base(), ...readRecordName(reader, part(1)), field };
    }
    case 'record_index/2':
      return {
        type: 'recordIndex',
        ...place,
        name: reader.name(part(0)),
        field: reader.atomLiteral(part(1)),
      };
    default:
      return readComprehension(reader, opened);
  }
}

function readComprehension(reader: Reader, { shape, place, part }: Opened): Expression | undefined {
  const templates = (): readonly Term[] => (listElements(part(0))?.length ? reader.list(part(0)) : [part(0)]);
  const qualifiers = (): Qualifier[] => reader.each(part(1), readQualifier);
  switch (shape) {
    case 'lc/2': {
      const expressions = templates().map((template) => readExpression(reader, template));
      return { type: 'listComprehension', ...place, templates: expressions, qualifiers: qualifiers() };
    }
    case 'mc/2': {
      const fields = templates().map((template) => readMapField(reader, template));
      return { type: 'mapComprehension', ...place, templates: fields, qualifiers: qualifiers() };
    }
    case 'bc/2': {
      const template = readExpression(reader, part(0));
      return { type: 'binaryComprehension', ...place, template, qualifiers: qualifiers() };
    }
    default:
      return undefined;
  }
}

function readOperation(reader: Reader, opened: Opened): Expression | undefined {
  const { shape, place, part } = opened;
  const operand = (index: number): Expression => readExpression(reader, part(index));
  switch (shape) {
    case 'op/2':
      return { type: 'unaryOp', ...place, operator: readUnaryOperator(reader, part(0)), operand: operand(1) };
    case 'op/3': {
      const operator = readBinaryOperator(reader, part(0));
      return { type: 'binaryOp', ...place, operator, left: operand(1), right: operand(2) };
    }
    case 'match/2':
      return { type: 'match', ...place, left: operand(0), right: operand(1) };
    case 'maybe_match/2':
      return { type: 'maybeMatch', ...place, left: operand(0), right: operand(1) };
    case 'call/2':
      return { type: 'call', ...place, callee: operand(0), args: reader.each(part(1), readExpression) };
    case 'remote/2':
      return { type: 'remote', ...place, module: operand(0), name: operand(1) };
    case 'catch/1':
      return { type: 'catch', ...place, expression: operand(0) };
    case 'fun/1':
      return readFun(reader, opened);
    case 'named_fun/2':
      return { type: 'fun', ...place, name: reader.name(part(0)), clauses: readFunClauses(reader, part(1)) };
    default:
      return undefined;
  }
}

function readControl(reader: Reader, { shape, place, part }: Opened): Expression | undefined {
  const body = (index: number): Expression[] => reader.oneOrMore(part(index), readExpression);
  const branches = (index: number): Clause[] => readClauses(reader, part(index), 1);
  switch (shape) {
    case 'block/1':
      return { type: 'block', ...place, body: body(0) };
    case 'if/1':
      return { type: 'if', ...place, clauses: readClauses(reader, part(0), 0) };
    case 'case/2':
      return { type: 'case', ...place, subject: readExpression(reader, part(0)), clauses: branches(1) };
    case 'receive/1':
      return { type: 'receive', ...place, clauses: branches(0), timeout: undefined, after: [] };
    case 'receive/3': {
      const timeout = readExpression(reader, part(1));
      return { type: 'receive', ...place, clauses: branches(0), timeout, after: body(2) };
    }
    case 'try/4': {
      const handlers = readClauses(reader, part(2), 1).map((clause) => asHandler(reader, clause, part(2)));
      const after = reader.each(part(3), readExpression);
      return { type: 'try', ...place, body: body(0), clauses: branches(1), handlers, after };
    }
    case 'maybe/1':
      return { type: 'maybe', ...place, body: body(0), else: undefined };
    case 'maybe/2':
      return { type: 'maybe', ...place, body: body(0), else: readElse(reader, part(1)) };
    default:
      return undefined;
  }
}

function readList(reader: Reader, first: Opened): List {
  const elements: Expression[] = [];
  let cell = first;
  for (; cell.shape === 'cons/2'; cell = reader.open(cell.part(1), 'an expression')) {
    elements.push(readExpression(reader, cell.part(0)));
  }
  const tail = cell.shape === 'nil/0' ? undefined : readExpression(reader, cell.term);
  return { type: 'list', ...first.place, elements, tail, closeAt: cell.place.at };
}

function readSegment(reader: Reader, term: Term): Segment {
  const { place, part } = reader.expect(term, 'a bin_element', 'bin_element/3');
  return {
    type: 'segment',
    ...place,
    value: readExpression(reader, part(0)),
    size: isAtom(part(1), 'default') ? undefined : readExpression(reader, part(1)),
    specifiers: isAtom(part(2), 'default') ? [] : reader.each(part(2), readSpecifier),
  };
}

function readSpecifier(reader: Reader, term: Term): SegmentSpecifier {
  if (term.type === 'atom') return { name: term.value, value: undefined };
  const [name, value] = reader.pair(term, 'a type specifier');
  return { name: reader.name(name), value: reader.count(value) };
}

function readMapField(reader: Reader, term: Term): MapField {
  const { shape, place, part } = reader.expect(term, 'a map field', 'map_field_assoc/2', 'map_field_exact/2');
  const operator = shape === 'map_field_assoc/2' ? '=>' : ':=';
  const [key, value] = [readExpression(reader, part(0)), readExpression(reader, part(1))];
  return { type: 'mapField', ...place, operator, key, value };
}

function readRecordName(
  reader: Reader,
  term: Term,
): { module: string | undefined; name: string | undefined } {
  if (term.type === 'atom') return { module: undefined, name: term.value };
  if (listElements(term)?.length === 0) return { module: undefined, name: undefined };
  const [module, name] = reader.pair(term, 'the name of a record');
  return { module: reader.name(module), name: reader.name(name) };
}

function readRecordField(reader: Reader, term: Term): RecordField {
  const { place, part } = reader.expect(term, 'a record_field', 'record_field/2');
  const field = readAtomOrVariable(reader, part(0));
  return { type: 'recordField', ...place, field, value: readExpression(reader, part(1)) };
}

function readAtomOrVariable(reader: Reader, term: Term): AtomLiteral | Variable {
  const node = readExpression(reader, term);
  return node.type === 'atom' || node.type === 'var' ? node : reader.fail('an atom or var node', term);
}

function readQualifier(reader: Reader, term: Term): Qualifier {
  if (tagOf(term) !== 'zip') return readGeneratorOrFilter(reader, term);
  const { place, part } = reader.expect(term, 'a zip generator', 'zip/1');
  return { type: 'zip', ...place, members: reader.oneOrMore(part(0), readGeneratorOrFilter) };
}

function readGeneratorOrFilter(reader: Reader, term: Term): Generator | Expression {
  const [tag, letter, strict] = GENERATOR.exec(tagOf(term) ?? '') ?? [];
  if (tag === undefined) return readExpression(reader, term);
  const { place, part } = reader.expect(term, 'a generator', `${tag}/2`);
  return {
    type: 'generator',
    ...place,
    kind: letter === undefined ? 'list' : letter === 'b' ? 'binary' : 'map',
    strict: strict !== undefined,
    pattern: letter === 'm' ? readMapField(reader, part(0)) : readExpression(reader, part(0)),
    input: readExpression(reader, part(1)),
  };
}

function readFun(reader: Reader, { term, place, part }: Opened): Expression {
  const content = part(0);
  const [, first, second, third, extra] = content.type === 'tuple' ? content.elements : [];
  if (tagOf(content) === 'clauses' && first && !second) {
    return { type: 'fun', ...place, name: undefined, clauses: readFunClauses(reader, first) };
  }
  if (tagOf(content) !== 'function' || !first || !second || extra) reader.fail('a fun', term);
  if (!third) return { type: 'localFun', ...place, name: reader.name(first), arity: reader.count(second) };
  const arity = readExpression(reader, third);
  if (arity.type !== 'integer' && arity.type !== 'var') reader.fail('an integer or var node', third);
  const [module, name] = [readAtomOrVariable(reader, first), readAtomOrVariable(reader, second)];
  return { type: 'remoteFun', ...place, module, name, arity };
}

/** At least one clause, all of one arity: the given one, or else that of the first. */
export function readFunClauses(reader: Reader, term: Term, arity?: number): Clause[] {
  const [first = reader.fail('at least one clause', term)] = reader.list(term);
  return readClauses(reader, term, arity ?? reader.list(reader.open(first, 'a clause').part(0)).length);
}

function readClauses(reader: Reader, term: Term, arity: number): Clause[] {
  return reader.list(term).map((clause) => {
    const { place, part } = reader.expect(clause, 'a clause', 'clause/3');
    const patterns = reader.each(part(0), readExpression);
    if (patterns.length !== arity)
      reader.fail(`a clause with ${arity} pattern${arity === 1 ? '' : 's'}`, clause);
    const guards = reader.list(part(1)).map((tests) => reader.each(tests, readExpression));
    return { type: 'clause', ...place, patterns, guards, body: reader.oneOrMore(part(2), readExpression) };
  });
}

function asHandler(reader: Reader, { patterns: [pattern], ...clause }: Clause, term: Term): CatchClause {
  const [kind, reason, stacktrace, extra] = pattern?.type === 'tuple' ? pattern.elements : [];
  if ((kind?.type !== 'atom' && kind?.type !== 'var') || !reason || stacktrace?.type !== 'var' || extra) {
    reader.fail('clauses that match {Class, Reason, Stacktrace}', term);
  }
  const named = stacktrace.name === '_' ? undefined : stacktrace;
  return { ...clause, type: 'catchClause', class: kind, reason, stacktrace: named };
}

function readElse(reader: Reader, term: Term): Else {
  const { place, part } = reader.expect(term, "an 'else'", 'else/1');
  return { type: 'else', ...place, clauses: readClauses(reader, part(0), 1) };
}
