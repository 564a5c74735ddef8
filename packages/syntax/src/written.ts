import type { Source, Span } from './source.js';

export interface Token extends Span {
  readonly kind:
    'atom' | 'var' | 'keyword' | 'integer' | 'float' | 'char' | 'string' | 'sigil' | 'symbol' | 'dot';
  readonly text: string;
}

export interface Comment extends Span {
  /** From the first `%` to the end of the line. */
  readonly text: string;
}

export interface MacroDefinition extends Span {
  readonly name: string;
  /** Absent for a macro defined without parentheses. */
  readonly parameters: readonly string[] | undefined;
  readonly body: Span;
}

/** Spans the whole use, from `?` to the end of its arguments. */
export interface MacroUse extends Span {
  readonly name: string;
  readonly arity: number | undefined;
  /** Absent for a macro that is predefined, given as an option, or undefined. */
  readonly definition: MacroDefinition | undefined;
}

export interface Include extends Span {
  readonly kind: 'include' | 'include_lib';
  readonly name: string;
  /** Absent when the header was not found. */
  readonly header: Source | undefined;
}

/** A module as its author wrote it, before preprocessing. Each part is worked out on first use. */
export interface WrittenText {
  /** Of the module's own file. */
  readonly tokens: readonly Token[];
  /** Of a header, or of any other source that a span names. */
  tokensOf(source: Source): readonly Token[];
  /** Of the module's own file. */
  readonly comments: readonly Comment[];
  /** Of the module and its headers, as are the lists below. */
  readonly macroDefinitions: readonly MacroDefinition[];
  /** Includes uses in the bodies of other macros, and tests such as `-ifdef`. */
  readonly macroUses: readonly MacroUse[];
  readonly includes: readonly Include[];
  /** The branches of conditionals that were not taken. */
  readonly skipped: readonly Span[];
}
