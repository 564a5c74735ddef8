import { listElements } from '../../terms/lists.js';
import { atom, isAtom, tuple, type Term } from '../../terms/term.js';
import type { Located } from '../../tree/located.js';
import type {
  Constraint,
  FunType,
  MapFieldType,
  RecordFieldType,
  Signature,
  Type,
  TypeVariable,
} from '../../tree/types.js';
import { readLeaf } from './expressions.js';
import { readBinaryOperator, readUnaryOperator } from './operators.js';
import { tagOf, type Opened, type Reader } from './reader.js';

export function readType(reader: Reader, term: Term): Type {
  const opened = reader.open(term, 'a type');
  const { shape, place, part } = opened;
  switch (shape) {
    case 'var/1':
      return readTypeVariable(reader, term);
    case 'type/2':
      return readBuiltInType(reader, opened);
    case 'user_type/2':
      return {
        type: 'namedType',
        ...place,
        name: reader.name(part(0)),
        args: reader.each(part(1), readType),
      };
    case 'ann_type/1': {
      const [variable, annotated] = two(reader, part(0));
      const name = readTypeVariable(reader, variable);
      return { type: 'annotatedType', ...place, variable: name, annotated: readType(reader, annotated) };
    }
    case 'remote_type/1': {
      const [module, name, args, extra] = reader.list(part(0));
      if (!module || !name || !args || extra) reader.fail('a module, a name and arguments', part(0));
      const names = { module: reader.atomLiteral(module), name: reader.atomLiteral(name) };
      return { type: 'remoteType', ...place, ...names, args: reader.each(args, readType) };
    }
    case 'op/2': {
      const operands = [readType(reader, part(1))];
      return { type: 'typeOp', ...place, operator: readUnaryOperator(reader, part(0)), operands };
    }
    case 'op/3': {
      const operands = [readType(reader, part(1)), readType(reader, part(2))];
      return { type: 'typeOp', ...place, operator: readBinaryOperator(reader, part(0)), operands };
    }
    default: {
      const leaf = readLeaf(reader, opened) ?? reader.fail('a type', term);
      if (leaf.type === 'atom' || leaf.type === 'integer' || leaf.type === 'char') return leaf;
      return badType(reader, place, 'integer', 'only an atom or an integer can be a type of its own');
    }
  }
}

function readBuiltInType(reader: Reader, opened: Opened): Type {
  const { place, part } = opened;
  const name = reader.name(part(0));
  const args = part(1);
  if (isAtom(args, 'any') && (name === 'tuple' || name === 'map')) {
    return { type: 'namedType', ...place, name, args: [] };
  }
  switch (name) {
    case 'union':
      return { type: 'unionType', ...place, members: reader.each(args, readType) };
    case 'tuple':
      return { type: 'tupleType', ...place, elements: reader.each(args, readType) };
    case 'map':
      return { type: 'mapType', ...place, fields: reader.each(args, readMapFieldType) };
    case 'range': {
      const [from, to] = two(reader, args);
      return { type: 'rangeType', ...place, from: readType(reader, from), to: readType(reader, to) };
    }
    case 'fun':
      return readFunType(reader, opened);
    case 'record':
      return reader.list(args).length > 0
        ? readRecordType(reader, opened)
        : { type: 'namedType', ...place, name, args: [] };
    default: {
      const types = reader.each(args, readType);
      const [base, unit] = types;
      if (name === 'binary' && types.length === 2) return { type: 'binaryType', ...place, base, unit };
      return { type: 'namedType', ...place, name, args: types };
    }
  }
}

function readFunType(reader: Reader, { place, part }: Opened): FunType {
  if (listElements(part(1))?.length === 0) {
    return { type: 'funType', ...place, parameters: undefined, result: undefined };
  }
  const [domain, range] = two(reader, part(1));
  return {
    type: 'funType',
    ...place,
    parameters: readDomain(reader, domain, place),
    result: readType(reader, range),
  };
}

function readDomain(reader: Reader, term: Term, funPlace: Located): Type[] | undefined {
  const { shape, part } = reader.open(term, 'the parameters of a fun type');
  if (shape === 'type/1' && isAtom(part(0), 'any')) return undefined;
  if (shape === 'type/2' && isAtom(part(0), 'product')) return reader.each(part(1), readType);
  badType(reader, funPlace, 'fun', 'the parameters of a fun type must be a product, or any');
  return [readType(reader, term)];
}

function readRecordType(reader: Reader, { place, part }: Opened): Type {
  const [name = reader.fail('the name of a record', part(1)), ...fields] = reader.list(part(1));
  const isField = (field: Term): boolean => typeNameOf(field) === 'field_type';
  if (!['atom', 'tuple'].includes(tagOf(name) ?? '') || !fields.every(isField)) {
    return badType(reader, place, 'record', 'a record type must have a name, and then only field types');
  }
  const qualified = tagOf(name) === 'tuple' ? two(reader, reader.open(name, 'a name').part(0)) : undefined;
  const module = qualified && reader.atomLiteral(qualified[0]);
  return {
    type: 'recordType',
    ...place,
    module: module?.value,
    name: reader.atomLiteral(qualified?.[1] ?? name),
    moduleAt: module?.at,
    fields: fields.map((field) => readRecordFieldType(reader, field)),
  };
}

function readRecordFieldType(reader: Reader, term: Term): RecordFieldType {
  const { place, part } = openType(reader, term, 'field_type');
  const [field, value] = two(reader, part(1));
  return {
    type: 'recordFieldType',
    ...place,
    field: reader.atomLiteral(field),
    value: readType(reader, value),
  };
}

function readMapFieldType(reader: Reader, term: Term): MapFieldType {
  const isExact = typeNameOf(term) === 'map_field_exact';
  const { place, part } = openType(reader, term, isExact ? 'map_field_exact' : 'map_field_assoc');
  const [key, value] = two(reader, part(1));
  const operator = isExact ? ':=' : '=>';
  return {
    type: 'mapFieldType',
    ...place,
    operator,
    key: readType(reader, key),
    value: readType(reader, value),
  };
}

export function readSignature(reader: Reader, term: Term): Signature {
  const isBounded = typeNameOf(term) === 'bounded_fun';
  const { place, part } = openType(reader, term, isBounded ? 'bounded_fun' : 'fun');
  const [fun, constraints] = isBounded ? two(reader, part(1)) : [term, undefined];
  const funType = readFunType(reader, openType(reader, fun, 'fun'));
  if (!funType.parameters) reader.fail('a fun type with a product of parameters', fun);
  return {
    type: 'signature',
    ...place,
    funType,
    constraints: constraints ? reader.each(constraints, readConstraint) : [],
  };
}

function readConstraint(reader: Reader, term: Term): Constraint {
  const { place, part } = openType(reader, term, 'constraint');
  const [variable, bound] = two(reader, two(reader, part(1))[1]);
  return {
    type: 'constraint',
    ...place,
    variable: readTypeVariable(reader, variable),
    bound: readType(reader, bound),
  };
}

export function readTypeVariable(reader: Reader, term: Term): TypeVariable {
  const { place, part } = reader.expect(term, 'a type variable', 'var/1');
  return { type: 'typeVar', ...place, name: reader.name(part(0)) };
}

/** `Name` of `{type, _, Name, _}`. */
function typeNameOf(term: Term): string | undefined {
  const name = term.type === 'tuple' && tagOf(term) === 'type' ? term.elements[2] : undefined;
  return name?.type === 'atom' ? name.value : undefined;
}

function openType(reader: Reader, term: Term, name: string): Opened {
  const expected = `a ${name} type`;
  return typeNameOf(term) === name ? reader.expect(term, expected, 'type/2') : reader.fail(expected, term);
}

function two(reader: Reader, term: Term): readonly [Term, Term] {
  const [first, second, extra] = reader.list(term);
  return first && second && !extra ? [first, second] : reader.fail('a list of two', term);
}

/** Reports the mistake, and gives a type that nothing else can be said against. */
function badType(reader: Reader, place: Located, kind: string, message: string): Type {
  reader.complain(place, tuple(atom('type_syntax'), atom(kind)), message);
  return { type: 'typeVar', ...place, name: '_' };
}
