import type { Token } from '../written.js';
import type { CatchClause, Clause, Expression, MapField, RecordField, Variable } from './expressions.js';
import type { EndOfFile, Form, Problem } from './forms.js';
import type { Located } from './located.js';
import type { Node } from './node.js';
import type { MapFieldType, Type } from './types.js';

/** `?NAME` or `?NAME(…)`. It can stand for an expression, a type, a field, a clause or a whole form. */
export interface MacroUseNode extends Located {
  readonly type: 'macroUse';
  readonly name: string;
  /** Absent when no parentheses belong to the use. */
  readonly args: readonly WrittenNode[] | undefined;
}

/** `??Parameter` */
export interface Stringified extends Located {
  readonly type: 'stringified';
  readonly name: string;
}

/** Strings and macros side by side, as in `"error: " ?FORMAT`. */
export interface Concatenation extends Located {
  readonly type: 'concatenation';
  readonly parts: readonly WrittenExpression[];
}

/** `Pattern when Guard` as a macro's argument or body, or a guard alone. */
export interface Guarded extends Located {
  readonly type: 'guarded';
  readonly pattern: WrittenExpression | undefined;
  /** Alternatives, each a list of tests that must all hold. */
  readonly guards: readonly (readonly WrittenExpression[])[];
}

/** A form, or a macro's argument or body, that no grammar takes. */
export interface Raw extends Located {
  readonly type: 'raw';
  readonly tokens: readonly Token[];
}

export interface Define extends Located {
  readonly type: 'define';
  readonly name: string;
  /** Absent for a macro defined without parentheses. */
  readonly parameters: readonly Variable[] | undefined;
  /** Most often one expression. Else several, or types, clauses, fields or segments; or one form or `raw`. */
  readonly body: readonly WrittenNode[];
}

export interface Undef extends Located {
  readonly type: 'undef';
  readonly name: string;
}

export interface IncludeNode extends Located {
  readonly type: 'include';
  readonly kind: 'include' | 'include_lib';
  readonly name: string;
}

/** One directive of a conditional. The forms of its branch follow it in the file's list. */
export interface Conditional extends Located {
  readonly type: 'conditional';
  readonly kind: 'ifdef' | 'ifndef' | 'if' | 'elif' | 'else' | 'endif';
  /** The macro that `-ifdef` or `-ifndef` tests. */
  readonly name: string | undefined;
  /** Of `-if` or `-elif`. */
  readonly condition: WrittenExpression | undefined;
}

/** `-feature`, or an attribute whose value only expansion can tell, such as `-export(?API)`. */
export interface UnexpandedAttribute extends Located {
  readonly type: 'unexpandedAttribute';
  readonly name: string;
  readonly args: readonly WrittenExpression[];
}

interface MacrosInNames {
  /** The uses that have no place among its parts. In `#?R{}` the record's `name` is `?R`, and the use is here. */
  readonly macros?: readonly MacroUseNode[];
}

/** In a macro's body, a parameter can stand wherever a macro can. */
type StandIn = MacroUseNode | Stringified | Concatenation | Variable;

type Replaceable = Expression | Type | Clause | CatchClause | MapField | RecordField | MapFieldType;

type Part<Value> = Value extends Node
  ? AsWritten<Value> | (Value extends Replaceable ? StandIn : never)
  : Value extends readonly (infer Item)[]
    ? readonly Part<Item>[]
    : Value;

/** A node of the expanded tree, with room for macros among its parts. */
type AsWritten<Shared> = Shared extends Node
  ? { readonly [Key in keyof Shared]: Part<Shared[Key]> } & MacrosInNames
  : never;

type Directive = Define | Undef | IncludeNode | Conditional | UnexpandedAttribute;

export type WrittenExpression = AsWritten<Expression> | MacroUseNode | Stringified | Concatenation;

export type WrittenForm =
  AsWritten<Exclude<Form, Problem | EndOfFile>> | Directive | MacroUseNode | (Raw & MacrosInNames);

/** A node of a file as written. Every `Node` is one too, so a function that takes this serves both views. */
export type WrittenNode = AsWritten<Node> | WrittenForm | Stringified | Concatenation | Guarded;

export type WrittenNodeOf<T extends WrittenNode['type']> = Extract<WrittenNode, { type: T }>;
