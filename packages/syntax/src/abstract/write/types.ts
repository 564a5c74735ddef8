import { atom, integer, list, tuple, type Term } from '../../terms/term.js';
import type { Located } from '../../tree/located.js';
import type {
  BinaryType,
  FunType,
  NamedType,
  RecordType,
  Signature,
  Type,
  UnionType,
} from '../../tree/types.js';
import { expressionToAbstract } from './expressions.js';
import { listOf, node, nodeAt } from './nodes.js';

/** The abstract format tells built-in types from others, and which they are depends on the release. */
export interface BuiltInTypes {
  isBuiltInType(name: string, arity: number): boolean;
}

export function typeToAbstract(type: Type, release: BuiltInTypes): Term {
  const write = (part: Type): Term => typeToAbstract(part, release);
  switch (type.type) {
    case 'atom':
    case 'integer':
    case 'char':
      return expressionToAbstract(type);
    case 'typeVar':
      return node('var', type, atom(type.name));
    case 'annotatedType':
      return node('ann_type', type, list([write(type.variable), write(type.annotated)]));
    case 'unionType':
      return union(type, type.members.map(write));
    case 'rangeType':
      return builtIn('range', type, [write(type.from), write(type.to)]);
    case 'typeOp':
      return node('op', type, atom(type.operator), ...type.operands.map(write));
    case 'namedType':
      return namedType(type, release);
    case 'remoteType':
      return node(
        'remote_type',
        type,
        list([write(type.module), write(type.name), listOf(type.args, write)]),
      );
    case 'listType':
      if (!type.element) return builtIn('nil', type, []);
      return builtIn(type.nonempty ? 'nonempty_list' : 'list', type, [write(type.element)]);
    case 'tupleType':
      return builtIn('tuple', type, type.elements.map(write));
    case 'mapType': {
      const fields = type.fields.map((field) => {
        const tag = field.operator === '=>' ? 'map_field_assoc' : 'map_field_exact';
        return builtIn(tag, field, [write(field.key), write(field.value)]);
      });
      return builtIn('map', type, fields);
    }
    case 'recordType': {
      const fields = type.fields.map((field) =>
        builtIn('field_type', field, [write(field.field), write(field.value)]),
      );
      return builtIn('record', type, [recordName(type), ...fields]);
    }
    case 'binaryType':
      return builtIn(
        'binary',
        type,
        [type.base, type.unit].map((size) => (size ? write(size) : zero(type))),
      );
    case 'funType':
      return funType(type, release);
  }
}

export function signatureToAbstract(signature: Signature, release: BuiltInTypes): Term {
  const fun = funType(signature.funType, release);
  if (signature.constraints.length === 0) return fun;
  const constraints = listOf(signature.constraints, (constraint) => {
    const sides = listOf([constraint.variable, constraint.bound], (side) => typeToAbstract(side, release));
    return builtIn('constraint', constraint, [node('atom', constraint, atom('is_subtype')), sides]);
  });
  return builtIn('bounded_fun', signature, [fun, constraints]);
}

function builtIn(name: string, place: Located, args: readonly Term[]): Term {
  return node('type', place, atom(name), list(args));
}

/** A union is where its first member is, and `<<>>` starts at the size that it leaves out. */
function union(type: UnionType, members: readonly Term[]): Term {
  const [first] = type.members;
  if (first?.type !== 'binaryType' || first.base) return builtIn('union', type, members);
  return tuple(atom('type'), lineOf(first), atom('union'), list(members));
}

function namedType(type: NamedType, release: BuiltInTypes): Term {
  const { name, args } = type;
  if (args.length === 0 && (name === 'tuple' || name === 'map'))
    return node('type', type, atom(name), atom('any'));
  const tag = release.isBuiltInType(name, args.length) ? 'type' : 'user_type';
  return node(
    tag,
    type,
    atom(name),
    listOf(args, (argument) => typeToAbstract(argument, release)),
  );
}

function recordName(type: RecordType): Term {
  const name = expressionToAbstract(type.name);
  if (type.module === undefined) return name;
  return node('tuple', type, list([nodeAt('atom', type, type.moduleAt ?? type.at, atom(type.module)), name]));
}

/** A size that the text leaves out has a line but no column. */
function zero(type: BinaryType): Term {
  return tuple(atom('integer'), lineOf(type), integer(0));
}

function lineOf({ source, at }: Located): Term {
  return integer(source.position(at).line);
}

function funType(type: FunType, release: BuiltInTypes): Term {
  if (!type.result) return builtIn('fun', type, []);
  const parameters = type.parameters?.map((parameter) => typeToAbstract(parameter, release));
  const domain = parameters ? builtIn('product', type, parameters) : node('type', type, atom('any'));
  return builtIn('fun', type, [domain, typeToAbstract(type.result, release)]);
}
