import type { Release } from '@erlint/otp';
import type { Hooks, RuleContext, Visitors } from './context.js';
import type { OptionsSchema, ValueOf } from './options-type.js';
import type { ProjectContext } from './project-context.js';
import type { View, Views, WrittenContext, WrittenVisitors } from './views.js';

export type Level = 'off' | 'warn' | 'error';

/** Both ends are included. */
export interface ReleaseRange {
  readonly from?: number;
  readonly until?: number;
}

export interface RuleDocs {
  /** One sentence. */
  readonly summary: string;
  /** Why it matters, in Markdown. */
  readonly reason?: string;
  /** Erlang that the rule reports. The tester runs it. */
  readonly bad?: string;
  /** Erlang that the rule accepts. The tester runs it. */
  readonly good?: string;
  /** What its fix does, if it has one. */
  readonly fix?: string;
}

/** What a finding says, with or without a line of help. */
export type Message = string | { readonly text: string; readonly help: string | undefined };

export type Messages = Readonly<Record<string, (args: never) => Message>>;

/**
 * An Erlang term whose variables stand for a message's arguments: `{unused_var,Name}` takes `name`.
 * A string becomes an atom, or a string where the variable is in double quotes.
 */
export type DescriptorShape = string | (ReleaseRange & { readonly shape: string; readonly module?: string });

/** Ties a rule to the check of the compiler that it reproduces. Such a rule sees only what the compiler examines. */
export interface CompilerCheck<MessageId extends PropertyKey = string> {
  /** `unused_vars`, for a rule that `warn_unused_vars` and `nowarn_unused_vars` switch. */
  readonly option?: string;
  /** The first release that has the option, when the check is older. */
  readonly optionFrom?: number;
  /** Further options that switch it, in full. One that starts with `warn_` turns it on, and any other off. */
  readonly switches?: readonly string[];
  /** The compiler's module that makes the check, unless a shape names its own. Without it, `erl_lint`. */
  readonly module?: string;
  /** Other options that change what the rule reports, as the documentation should list them. */
  readonly readsOptions?: readonly string[];
  /** Of several shapes, the first applies that the release has and whose arguments are all given. */
  readonly descriptors: Readonly<Partial<Record<MessageId, DescriptorShape | readonly DescriptorShape[]>>>;
}

export interface RuleDefinition<
  Schema,
  RuleMessages extends Messages,
  Facts,
  Reads extends View = 'expanded',
> {
  readonly docs: RuleDocs;
  /** The level where nothing sets one. Without it, the rule is off. */
  readonly level?: Level | ((release: Release) => Level);
  /** The releases that the rule applies to. Without it, all. */
  readonly releases?: ReleaseRange;
  readonly options?: Schema;
  readonly messages: RuleMessages;
  readonly compiler?: CompilerCheck<NoInfer<keyof RuleMessages>>;
  /** The view of a file that it is shown. Without it, `expanded`. */
  readonly reads?: Reads;
  /**
   * Globs for the files that it reads, which match at any depth. Without them, `terms` reads `rebar.config`,
   * `.app.src` and `sys.config`, and `written` and `text` read modules and headers. Not for `expanded`.
   */
  readonly files?: readonly string[];
  readonly create: (
    context: Views<ValueOf<Schema>, RuleMessages>[Reads]['context'],
  ) => Views[Reads]['visitors'] & Hooks<Facts>;
  /** For a rule that reads `expanded`: visitors of the code that this build skips, as it is written. */
  readonly inSkippedBranches?: (context: WrittenContext<ValueOf<Schema>, RuleMessages>) => WrittenVisitors;
  /** Judges what `gather` returned for each module, once all have been seen. */
  readonly conclude?: (
    context: ProjectContext<ValueOf<Schema>, RuleMessages, Exclude<Facts, undefined>>,
  ) => void;
  /**
   * Whose facts `conclude` needs: those of the whole project, which is the default, or only those of the files
   * being linted. The index answers from the whole project either way, and `linted` makes one file quick to lint.
   */
  readonly gatherFrom?: 'project' | 'linted';
}

/** A rule of any options and messages, as packs hold it and the engine runs it. */
export interface Rule extends Omit<
  RuleDefinition<OptionsSchema, Messages, unknown, View>,
  'create' | 'inSkippedBranches' | 'conclude'
> {
  readonly create: (context: RuleContext) => Visitors;
  readonly inSkippedBranches?: (context: WrittenContext) => WrittenVisitors;
  readonly conclude?: (context: ProjectContext) => void;
}

export function defineRule<
  RuleMessages extends Messages,
  const Schema extends OptionsSchema | undefined = undefined,
  Facts = never,
  Reads extends View = 'expanded',
>(definition: RuleDefinition<Schema, RuleMessages, Facts, Reads>): Rule {
  // The engine hands a rule only options that passed its schema, so their types can be forgotten here.
  return definition as unknown as Rule;
}

export function covers({ from = 0, until = Infinity }: ReleaseRange, release: Release): boolean {
  return from <= release.number && release.number <= until;
}
