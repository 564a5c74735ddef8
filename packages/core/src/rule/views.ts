import type {
  Comment,
  Expression,
  Span,
  Term,
  Token,
  WrittenFile,
  WrittenNode,
  WrittenNodeOf,
} from '@erlint/syntax';
import type { CallTarget, Role } from '../model/model.js';
import type { AnyMessages, FileContext, Hooks, RuleContext, Visitors } from './context.js';

/** For a rule that reads a module or a header as it is written. */
export interface WrittenContext<Options = unknown, Messages = AnyMessages> extends FileContext<
  Options,
  Messages
> {
  readonly written: WrittenFile;
  /** From the form down to the parent of the node being visited. It changes as the traversal moves on. */
  readonly ancestors: readonly WrittenNode[];
  /** The part that the node being visited plays. A macro's body counts as `body`, and its arguments as its use does. */
  readonly role: Role;
  /** The function that a call or a `fun` names, as far as this file's imports, functions and macros tell. */
  readonly resolveCall: (node: WrittenNode) => CallTarget | undefined;
  /** The value of a constant expression that uses no macro. */
  readonly evaluate: (node: WrittenNode) => Term | undefined;
}

/** For a rule that reads a file of terms, such as `rebar.config`. */
export interface TermsContext<Options = unknown, Messages = AnyMessages> extends FileContext<
  Options,
  Messages
> {
  /** Those that could be read. */
  readonly terms: readonly Expression[];
  readonly written: { readonly tokens: readonly Token[]; readonly comments: readonly Comment[] };
  /** From the term down to the parent of the node being visited. */
  readonly ancestors: readonly Expression[];
  readonly evaluate: (node: WrittenNode) => Term | undefined;
}

/** A line without its line end. */
export interface Line extends Span {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

/** For a rule that reads any file as text. */
export interface TextContext<Options = unknown, Messages = AnyMessages> extends FileContext<
  Options,
  Messages
> {
  readonly lines: readonly Line[];
  /** As Erlang's scanner reads the text. It is worked out on first use. */
  readonly written: TermsContext['written'];
}

export type WrittenVisitors<Facts = unknown> = Hooks<Facts> & {
  readonly [Type in WrittenNode['type']]?: (node: WrittenNodeOf<Type>) => void;
} & {
  readonly [Type in WrittenNode['type'] as `${Type}:exit`]?: (node: WrittenNodeOf<Type>) => void;
};

export type TextVisitors<Facts = unknown> = Hooks<Facts> & { readonly line?: (line: Line) => void };

/** What a rule can read, each with what its `create` is given and gives. */
export interface Views<Options = unknown, Messages = AnyMessages, Facts = unknown> {
  expanded: { context: RuleContext<Options, Messages>; visitors: Visitors<Facts> };
  written: { context: WrittenContext<Options, Messages>; visitors: WrittenVisitors<Facts> };
  terms: { context: TermsContext<Options, Messages>; visitors: Omit<Visitors<Facts>, 'suppression'> };
  text: { context: TextContext<Options, Messages>; visitors: TextVisitors<Facts> };
}

export type View = keyof Views;
