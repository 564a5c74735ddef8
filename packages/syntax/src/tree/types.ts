import type {
  AtomLiteral,
  BinaryOperator,
  CharLiteral,
  IntegerLiteral,
  UnaryOperator,
} from './expressions.js';
import type { Located } from './located.js';

export interface TypeVariable extends Located {
  readonly type: 'typeVar';
  readonly name: string;
}

/** `Name :: Type` */
export interface AnnotatedType extends Located {
  readonly type: 'annotatedType';
  readonly variable: TypeVariable;
  readonly annotated: Type;
}

export interface UnionType extends Located {
  readonly type: 'unionType';
  readonly members: readonly Type[];
}

export interface RangeType extends Located {
  readonly type: 'rangeType';
  readonly from: Type;
  readonly to: Type;
}

/** Arithmetic in a type, with one operand or two. */
export interface TypeOperation extends Located {
  readonly type: 'typeOp';
  readonly operator: UnaryOperator | BinaryOperator;
  readonly operands: readonly Type[];
}

/** `name(…)`, built in or local. */
export interface NamedType extends Located {
  readonly type: 'namedType';
  readonly name: string;
  readonly args: readonly Type[];
}

export interface RemoteType extends Located {
  readonly type: 'remoteType';
  readonly module: AtomLiteral;
  readonly name: AtomLiteral;
  readonly args: readonly Type[];
}

/** `[]`, `[T]` or `[T, ...]` */
export interface ListType extends Located {
  readonly type: 'listType';
  readonly element: Type | undefined;
  readonly nonempty: boolean;
}

export interface TupleType extends Located {
  readonly type: 'tupleType';
  readonly elements: readonly Type[];
}

export interface MapType extends Located {
  readonly type: 'mapType';
  readonly fields: readonly MapFieldType[];
}

export interface MapFieldType extends Located {
  readonly type: 'mapFieldType';
  readonly operator: '=>' | ':=';
  readonly key: Type;
  readonly value: Type;
}

export interface RecordType extends Located {
  readonly type: 'recordType';
  /** Present in `#module:name`. */
  readonly module: string | undefined;
  readonly name: AtomLiteral;
  /** The offset that the compiler gives the module name. */
  readonly moduleAt: number | undefined;
  readonly fields: readonly RecordFieldType[];
}

export interface RecordFieldType extends Located {
  readonly type: 'recordFieldType';
  readonly field: AtomLiteral;
  readonly value: Type;
}

/** `<<_:Base, _:_*Unit>>` */
export interface BinaryType extends Located {
  readonly type: 'binaryType';
  readonly base: Type | undefined;
  readonly unit: Type | undefined;
}

export interface FunType extends Located {
  readonly type: 'funType';
  /** Absent in `fun()` and `fun((...) -> T)`. */
  readonly parameters: readonly Type[] | undefined;
  /** Absent in `fun()`. */
  readonly result: Type | undefined;
}

/** One clause of a `-spec` or `-callback`. */
export interface Signature extends Located {
  readonly type: 'signature';
  readonly funType: FunType;
  readonly constraints: readonly Constraint[];
}

/** `Variable :: Bound` after `when`. */
export interface Constraint extends Located {
  readonly type: 'constraint';
  readonly variable: TypeVariable;
  readonly bound: Type;
}

export type Type =
  | AtomLiteral
  | IntegerLiteral
  | CharLiteral
  | TypeVariable
  | AnnotatedType
  | UnionType
  | RangeType
  | TypeOperation
  | NamedType
  | RemoteType
  | ListType
  | TupleType
  | MapType
  | RecordType
  | BinaryType
  | FunType;

export type TypePart = MapFieldType | RecordFieldType | Signature | Constraint;
