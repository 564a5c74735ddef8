import type { Semantics } from './semantics.js';

export interface NameArity {
  readonly name: string;
  readonly arity: number;
}

export interface QualifiedName extends NameArity {
  readonly module: string;
}

/** Why a function, type or callback should no longer be used. */
export interface Obsolescence {
  readonly status: 'deprecated' | 'removed' | 'unsafe' | 'possiblyUnsafe';
  /** What to use instead, such as `erlang:monotonic_time/0` or `rand`. */
  readonly replacement: string | undefined;
  /** A function that takes the same arguments and gives the same result. */
  readonly dropIn: QualifiedName | undefined;
  /** The first release in which `dropIn` is known to be one. Absent if it has been since long before any in use. */
  readonly dropInFrom?: number | undefined;
  /** The release that removed it or will, where the compiler's descriptor names one. */
  readonly removal: number | undefined;
}

export interface BehaviourCallbacks {
  /** All of them, the optional ones included. */
  readonly callbacks: readonly NameArity[];
  readonly optional: readonly NameArity[];
}

/** A language feature that `-feature` can switch. */
export interface Feature {
  readonly name: string;
  readonly enabledByDefault: boolean;
  readonly keywords: readonly string[];
}

/** One of OTP's own modules. */
export interface OtpModule {
  readonly name: string;
  readonly application: string;
  /** What it exports. Where it is not known whether the release has something yet, it counts as there. */
  readonly functions: readonly NameArity[];
  readonly types: readonly NameArity[];
  exportsFunction(name: string, arity: number): boolean;
  exportsType(name: string, arity: number): boolean;
}

export interface ModuleMember extends NameArity {
  readonly kind: 'function' | 'type';
}

/** What one release of Erlang/OTP has. */
export interface Release {
  readonly number: number;
  readonly features: readonly Feature[];
  readonly semantics: Semantics;
  isAutoImported(name: string, arity: number): boolean;
  /** A BIF so old that overriding it is an error, in the releases that make that difference. */
  isOldBif(name: string, arity: number): boolean;
  isGuardBif(name: string, arity: number): boolean;
  /** `is_atom/1` and its kin, and their old spellings. */
  isTypeTest(name: string, arity: number): boolean;
  /** `atom/1` and its kin. */
  isOldTypeTest(name: string, arity: number): boolean;
  /** Whether the runtime implements the function, as `erlang:is_builtin/3` tells. */
  isBuiltIn(module: string, name: string, arity: number): boolean;
  isBuiltInType(name: string, arity: number): boolean;
  obsoleteFunction(module: string, name: string, arity: number): Obsolescence | undefined;
  obsoleteType(module: string, name: string, arity: number): Obsolescence | undefined;
  obsoleteCallback(module: string, name: string, arity: number): Obsolescence | undefined;
  behaviour(module: string): BehaviourCallbacks | undefined;
  hasApplication(name: string): boolean;
  module(name: string): OtpModule | undefined;
  /** The first later release that has a module, or a member of it, which this one lacks. */
  addedIn(module: string, member?: ModuleMember): number | undefined;
  /** The last earlier release that has a module, or a member of it. */
  lastSeenIn(module: string, member?: ModuleMember): number | undefined;
}
