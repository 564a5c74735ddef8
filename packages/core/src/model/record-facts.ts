import type {
  AtomLiteral,
  Call,
  FieldDefinition,
  RecordAccess,
  RecordDefinition,
  RecordExpression,
  RecordField,
  RecordFieldType,
  RecordIndex,
  RecordType,
  RecordUpdate,
} from '@erlint/syntax';
import type { Role } from './model.js';

export interface FieldInfo {
  readonly name: string;
  readonly definition: FieldDefinition;
  /** Whether its default has a mistake, for which the compiler goes on with `undefined` instead. */
  readonly flawedDefault: boolean;
}

export interface RecordInfo {
  readonly name: string;
  readonly definition: RecordDefinition;
  /** The first of each name, in order. */
  readonly fields: ReadonlyMap<string, FieldInfo>;
  readonly used: boolean;
}

/** A field as one use of a record names it. */
export interface FieldUse {
  readonly node: RecordField | RecordFieldType | AtomLiteral;
  readonly name: string;
  /** `wildcard` is `_`, `variable` any other variable. */
  readonly kind: 'named' | 'wildcard' | 'variable';
  /** Whether the same use has named it before. */
  readonly repeated: boolean;
}

export interface RecordUse {
  /** A call is one to `is_record/2` or `record_info/2`. */
  readonly node: RecordExpression | RecordUpdate | RecordAccess | RecordIndex | RecordType | Call;
  readonly role: Role;
  /** Present in `#module:name`. */
  readonly module: string | undefined;
  /** Absent in `#_`. */
  readonly name: string | undefined;
  /** `external` is a native record of another module. A record is `undefined` above its definition. */
  readonly kind: 'tuple' | 'native' | 'external' | 'undefined';
  readonly record: RecordInfo | undefined;
  readonly fields: readonly FieldUse[];
  /** Whether the fields or their values have a mistake. */
  readonly flawed: boolean;
}
