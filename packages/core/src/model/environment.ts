import type { BehaviourCallbacks } from '@erlint/otp';
import type { ParseOptions, Term } from '@erlint/syntax';

/** What `behaviour_info/1` of a module answers. */
export type BehaviourInfo =
  | (BehaviourCallbacks & {
      readonly status: 'defined';
      /** Its optional callbacks are no list of `{Name, Arity}`, so `optional` is empty. */
      readonly malformedOptional?: boolean;
    })
  /** There is no such module, or it is no behaviour. */
  | { readonly status: 'missing' }
  /** It answers `undefined`. */
  | { readonly status: 'noCallbacks' }
  /** It answers something other than a list of `{Name, Arity}`. */
  | { readonly status: 'malformed' }
  /** It cannot be told without running code, or without a dependency that is absent. */
  | { readonly status: 'unknown' };

export interface MissingHeader {
  readonly kind: 'include' | 'include_lib';
  readonly name: string;
}

/** What a module needs and erlint cannot find. */
export type Missing =
  MissingHeader | { readonly kind: 'macro' | 'behaviour' | 'transform'; readonly name: string };

/** What keeps erlint from seeing code as its build does. It is no mistake of the user's. */
export interface Obstacle {
  /** A clause, as `gizmo has not been fetched`. Modules that meet the same cause are counted together. */
  readonly cause: string;
  /** The command or setting that mends it, as ``run `rebar3 get-deps` ``. */
  readonly remedy: string;
}

/** One way in which a module is compiled. */
export interface Build {
  /** Later ones win. */
  readonly compilerOptions: readonly Term[];
  readonly parseOptions: Omit<ParseOptions, 'path' | 'content'>;
  readonly environment: Environment;
}

/** What lies outside the module being checked. */
export interface Environment {
  /** Asked first. Where it has no answer, the release's own behaviours are tried. */
  behaviour(module: string): BehaviourInfo | undefined;
  /** No answer means that the build would not find it either: a mistake. */
  whyMissing?(missing: Missing): Obstacle | undefined;
  /** Why the build may give options that erlint does not know of: macros, include folders, `export_all`. */
  readonly unknownOptions?: Obstacle | undefined;
  /** Nothing says which release the project uses, so the one that is checked for is a guess. */
  readonly releaseIsAssumed?: boolean | undefined;
  /** How the module is compiled for its tests. Absent when this is that build, or there is none. */
  testBuild?(): Build | undefined;
  /** The oldest release that the project says it supports. */
  readonly oldestRelease?: number | undefined;
  /** Whether the module is built as the project's tests are. */
  readonly isTest?: boolean | undefined;
  /** Whether the project or a dependency has the source of such a module, which may stand in for OTP's. */
  hasOwnModule?(name: string): boolean;
}
