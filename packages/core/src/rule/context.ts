import type { Release } from '@erlint/otp';
import type {
  Comment,
  Node,
  NodeOf,
  NodeType,
  Position,
  Source,
  Span,
  Term,
  WrittenText,
} from '@erlint/syntax';
import type { ErrorInfo } from '../diagnostic.js';
import type { CallTarget, Model, Role } from '../model/model.js';
import type { Place } from './project-context.js';

/** A node, any other stretch of text, or a whole file. */
export type Target = Node | Span | Source;

export interface ProposedFix<Where = Span> {
  /** What it does, as an editor's menu would say it. */
  readonly title: string;
  /** Whether it keeps what the code does. Only safe fixes are applied without being asked for. */
  readonly safe: boolean;
  readonly edits: readonly { readonly target: Where; readonly text: string }[];
}

export interface ReportDetails {
  /** Where to point, when the target as a whole is too much. */
  readonly at?: Span | undefined;
  /** Takes the place of the message's own help. */
  readonly help?: string | undefined;
  readonly related?: readonly { readonly target: Span; readonly message: string }[] | undefined;
  readonly fix?: ProposedFix | undefined;
  /** For a finding to which the compiler gives a line and no column. */
  readonly lineOnly?: boolean | undefined;
  /** For a finding of the compiler that no descriptor shape can describe. */
  readonly errorInfo?: ErrorInfo | undefined;
}

export type ReportArguments<Message, Details = ReportDetails> = Message extends () => unknown
  ? [args?: undefined, details?: Details]
  : Message extends (args: infer Args) => unknown
    ? [args: Args, details?: Details]
    : never;

export type AnyMessages = Readonly<Record<string, (args: unknown) => unknown>>;

/** What every rule is given, whichever view it reads. */
export interface FileContext<Options = unknown, Messages = AnyMessages> {
  /** With their defaults filled in. */
  readonly options: Options;
  readonly release: Release;
  /** The oldest release that the project supports, as by `minimum_otp_vsn`, which may be below 25. Else `release.number`. */
  readonly oldestRelease: number;
  /** The file being checked. */
  readonly source: Source;
  readonly report: <Id extends keyof Messages>(
    target: Target,
    message: Id,
    ...rest: ReportArguments<Messages[Id]>
  ) => void;
  readonly textOf: (span: Span) => string;
  /** The position that a finding on the target would have. */
  readonly positionOf: (target: Node | Span) => Position;
  /** What `gather` keeps of the target, so that `conclude` can report on it. */
  readonly placeOf: (target: Node | Span) => Place;
}

/** For a rule that reads a module as the compiler does, after the preprocessor. */
export interface RuleContext<Options = unknown, Messages = AnyMessages> extends FileContext<
  Options,
  Messages
> {
  readonly model: Model;
  /** Whether nothing names the project's release, so that `release` is a guess. */
  readonly releaseIsAssumed: boolean;
  readonly written: WrittenText;
  /** Whether the module is one of the project's tests, or is being built for them. */
  readonly isTest: boolean;
  /** From the form down to the parent of the node being visited. It changes as the traversal moves on. */
  readonly ancestors: readonly Node[];
  /** The part that the node being visited plays. */
  readonly role: Role;
  /** The function that a call or a `fun` names, seen through imports, `?MODULE` and auto-imported BIFs. */
  readonly resolveCall: (node: Node) => CallTarget | undefined;
  /** The value of a constant expression. */
  readonly evaluate: (node: Node) => Term | undefined;
}

/** One rule named by a suppression comment, once all findings are in. */
export interface Suppression {
  readonly comment: Comment;
  /** Absent when the comment names no rule, and so covers all. */
  readonly rule: (Span & { readonly name: string }) | undefined;
  /** `undecided` when this file alone cannot tell. */
  readonly outcome: 'used' | 'unused' | 'undecided' | 'unknownRule';
  readonly knownRules: readonly string[];
}

/** What a rule of any view can give beside its visitors of nodes. */
export interface Hooks<Facts = unknown> {
  /** Before the first form, term or line. The model is already complete. */
  readonly module?: () => void;
  /** After the last. */
  readonly 'module:exit'?: () => void;
  /** Plain data about this file, to be judged together with that of the others. */
  readonly gather?: () => Facts;
}

export type Visitors<Facts = unknown> = Hooks<Facts> & {
  readonly [Type in NodeType]?: (node: NodeOf<Type>) => void;
} & {
  readonly [Type in NodeType as `${Type}:exit`]?: (node: NodeOf<Type>) => void;
} & {
  /** After every other rule has finished. */
  readonly suppression?: (suppression: Suppression) => void;
};
