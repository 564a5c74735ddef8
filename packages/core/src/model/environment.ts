import type { BehaviourCallbacks } from '@erlint/otp';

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

/** What lies outside the module being checked. */
export interface Environment {
  /** Asked first. Where it has no answer, the release's own behaviours are tried. */
  behaviour(module: string): BehaviourInfo | undefined;
  /** What to run to get a header, when it is the project that lacks something rather than the module. */
  adviceOn?(header: MissingHeader): string | undefined;
  /** The oldest release that the project says it supports. */
  readonly oldestRelease?: number | undefined;
  /** Whether the project or a dependency has the source of such a module, which may stand in for OTP's. */
  hasOwnModule?(name: string): boolean;
}
