import type { Release } from '@erlint/otp';
import type { ParsedModule, Source, Term } from '@erlint/syntax';
import type { ModuleSummary } from '../cross-module/summary.js';
import type { Diagnostic } from '../diagnostic.js';
import type { Environment, Obstacle } from '../model/environment.js';
import type { Level, Rule } from '../rule/rule.js';
import type { TransformDeclaration } from '../transforms/declaration.js';
import type { FileKind } from '../views/file-kinds.js';

export interface ConfiguredRule {
  /** With its pack's prefix, if it has one. */
  readonly name: string;
  readonly rule: Rule;
  /** As the configuration or the command line set it. Without it, the compiler options or the rule decide. */
  readonly level?: Level | undefined;
  /** Valid, and with their defaults filled in. */
  readonly options?: unknown;
  /** Whether the rule's `files` name this one. */
  readonly namesFile?: ((path: string) => boolean) | undefined;
}

export interface LintJob {
  readonly module: ParsedModule;
  readonly release: Release;
  /** Also those that are off: the module can switch them on, and its comments can name them. */
  readonly rules: readonly ConfiguredRule[];
  /** Runs just these of them. The levels of the others still count as the compiler's options. */
  readonly only?: ReadonlySet<string>;
  /** From the environment, the build tool or erlc's flags. Later ones win. */
  readonly compilerOptions?: readonly Term[] | undefined;
  readonly environment?: Environment | undefined;
  /** One that only a comparison of builds has shown to matter to this module. */
  readonly obstacle?: Obstacle | undefined;
  /** What packs and the configuration say that parse transforms do. */
  readonly transforms?: ReadonlyMap<string, TransformDeclaration> | undefined;
  /** Say what the compiler would and no more: comments suppress nothing and nothing is folded away. */
  readonly exact?: boolean | undefined;
  /** Check the forms as they are, as `erl_lint` alone does: no parse transform, and no `error_location`. */
  readonly linterOnly?: boolean | undefined;
  /** Leave out the findings' fixes. */
  readonly withoutFixes?: boolean | undefined;
  /** There is no larger stack to try again on, so a rule that overflows this one has failed. */
  readonly lastAttempt?: boolean | undefined;
  /** When given, each rule's milliseconds are added to it, and those of the model under `(model)`. */
  readonly timings?: Map<string, number> | undefined;
}

/** A file to check without preprocessing it. */
export interface FileJob extends Omit<LintJob, 'module' | 'compilerOptions' | 'exact' | 'linterOnly'> {
  readonly source: Source;
  readonly kind: FileKind;
}

/** A rule that threw. It is left out for the rest of the module. */
export interface RuleFailure {
  readonly rule: string;
  readonly message: string;
  readonly stack: string | undefined;
  /** The place being checked. */
  readonly file: string;
  readonly line: number | null;
  readonly column: number | null;
}

export interface LintResult {
  /** By position, those in the module's own file first. */
  readonly diagnostics: readonly Diagnostic[];
  readonly failures: readonly RuleFailure[];
  /** Mistakes in rules that ran all the same, such as a visitor that is never called. */
  readonly notices?: readonly string[] | undefined;
  /** What each rule's `gather` returned, as JSON, by the rule's name. */
  readonly facts: Readonly<Record<string, string>>;
  /** Why the module was checked only in part. Absent when all of it was checked. */
  readonly obstacles?: readonly Obstacle[] | undefined;
  /** For the index of modules. An exact job has no use for one. */
  readonly summary: ModuleSummary | undefined;
}
