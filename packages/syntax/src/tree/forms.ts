import type { Salvage } from '../salvage.js';
import type { Span } from '../source.js';
import type { Term } from '../terms/term.js';
import type { AtomLiteral, Clause, Expression } from './expressions.js';
import type { Located } from './located.js';
import type { Signature, Type, TypeVariable } from './types.js';

export interface FunctionDefinition extends Located {
  readonly type: 'function';
  readonly name: string;
  readonly arity: number;
  readonly clauses: readonly Clause[];
}

export interface ModuleAttribute extends Located {
  readonly type: 'moduleAttribute';
  readonly name: string;
  /** Of a parameterised module, which no release accepts any more. */
  readonly parameters: readonly string[] | undefined;
}

export interface ExportAttribute extends Located {
  readonly type: 'exportAttribute';
  readonly functions: readonly FunctionName[];
}

export interface ImportAttribute extends Located {
  readonly type: 'importAttribute';
  readonly module: string;
  readonly functions: readonly FunctionName[];
}

/** `name/1` in an export or import list. */
export interface FunctionName extends Located {
  readonly type: 'functionName';
  readonly name: string;
  readonly arity: number;
}

export interface ImportRecordAttribute extends Located {
  readonly type: 'importRecordAttribute';
  readonly module: string;
  readonly names: readonly string[];
}

export interface RecordDefinition extends Located {
  readonly type: 'recordDefinition';
  readonly name: string;
  readonly native: boolean;
  readonly fields: readonly FieldDefinition[];
}

export interface FieldDefinition extends Located {
  readonly type: 'fieldDefinition';
  readonly field: AtomLiteral;
  readonly default: Expression | undefined;
  readonly annotation: Type | undefined;
}

export interface TypeDefinition extends Located {
  readonly type: 'typeDefinition';
  readonly kind: 'type' | 'opaque' | 'nominal';
  readonly name: string;
  readonly parameters: readonly TypeVariable[];
  readonly definition: Type;
}

export interface Spec extends Located {
  readonly type: 'spec';
  readonly module: string | undefined;
  readonly name: string;
  /** That of the first signature. */
  readonly arity: number;
  readonly signatures: readonly Signature[];
}

export interface Callback extends Located {
  readonly type: 'callback';
  readonly module: string | undefined;
  readonly name: string;
  /** That of the first signature. */
  readonly arity: number;
  readonly signatures: readonly Signature[];
}

/** Written by hand, or left by the preprocessor at the start of a file and after each header. */
export interface FileAttribute extends Located {
  readonly type: 'fileAttribute';
  readonly path: string;
  readonly line: number;
  /** The compiler's mark, which it gives to one that was written and not to its own. */
  readonly generated: boolean;
}

/** Any other attribute, such as `-compile`, `-behaviour` or `-export_type`. */
export interface Attribute extends Located {
  readonly type: 'attribute';
  readonly name: string;
  /** `name/1` reads as `{name, 1}`. */
  readonly value: Term;
}

/** What the scanner, the preprocessor or the parser left in place of a form. */
export interface Problem extends Located {
  readonly type: 'problem';
  readonly severity: 'error' | 'warning';
  /** The compiler's module that would report it, such as `epp`, or `erlint` for a limit of ours. */
  readonly module: string;
  readonly descriptor: Term;
  readonly message: string;
  readonly help: string | undefined;
  /** The text of the form that was dropped, if one was. */
  readonly lost?: Span | undefined;
  /** @internal */
  readonly salvage?: Salvage | undefined;
}

export interface EndOfFile extends Located {
  readonly type: 'eof';
}

export type Form =
  | FunctionDefinition
  | ModuleAttribute
  | ExportAttribute
  | ImportAttribute
  | ImportRecordAttribute
  | RecordDefinition
  | TypeDefinition
  | Spec
  | Callback
  | FileAttribute
  | Attribute
  | Problem
  | EndOfFile;

export type FormPart = FunctionName | FieldDefinition;
