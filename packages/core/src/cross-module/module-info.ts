import type { NameArity, OtpModule, Release } from '@erlint/otp';
import type { Term } from '@erlint/syntax';
import type { Deprecation, ModuleInfo } from '../rule/project-context.js';
import type { ModuleEntry } from './project-view.js';
import type { ModuleSummary } from './summary.js';

const NOTHING_KNOWN: ModuleSummary = {
  isComplete: false,
  functions: [],
  callbacks: [],
  deprecations: {},
  conditional: [],
};

/** A module of the project or of a dependency. */
export class SummarizedModule implements ModuleInfo {
  readonly name: string;
  readonly origin: ModuleEntry['origin'];
  readonly application: string | undefined;
  readonly file: string;
  readonly isTest: boolean;
  readonly xrefIgnores: readonly Term[];
  readonly #entry: ModuleEntry;
  #known: ModuleSummary | undefined;

  constructor(entry: ModuleEntry) {
    this.name = entry.name;
    this.origin = entry.origin;
    this.application = entry.application;
    this.file = entry.path;
    this.isTest = entry.isTest;
    this.xrefIgnores = entry.xrefIgnores;
    this.#entry = entry;
  }

  get #summary(): ModuleSummary {
    return (this.#known ??= this.#entry.summary() ?? NOTHING_KNOWN);
  }

  get isBuildKnown(): boolean {
    return this.#entry.hasUnknownOptions !== true;
  }

  get isComplete(): boolean {
    return this.#summary.isComplete;
  }

  get functions(): NameArity[] {
    return this.#summary.functions.map(nameArityOf);
  }

  get types(): NameArity[] {
    return this.#summary.types?.map(nameArityOf) ?? [];
  }

  get callbacks(): NameArity[] {
    return this.#summary.callbacks.map(nameArityOf);
  }

  exportsFunction(name: string, arity: number): boolean | undefined {
    const { functions, isComplete } = this.#summary;
    if (functions.includes(`${name}/${arity}`)) return true;
    if (this.#dependsOnUnknownOptions(name)) return undefined;
    // The runtime hands this function the calls that would otherwise fail.
    return isComplete && !functions.includes('$handle_undefined_function/2') ? false : undefined;
  }

  exportsType(name: string, arity: number): boolean | undefined {
    const { types, isComplete } = this.#summary;
    const isExported = types?.includes(`${name}/${arity}`);
    return isExported === true || (isComplete && !this.#dependsOnUnknownOptions(name))
      ? isExported
      : undefined;
  }

  #dependsOnUnknownOptions(name: string): boolean {
    return this.#isConditional(name) && !this.isBuildKnown;
  }

  #isConditional(name: string): boolean {
    const { conditional } = this.#summary;
    return conditional.includes(name) || conditional.includes('*');
  }

  mayExport(name: string): boolean {
    return this.#isConditional(name) || this.#entry.exportsAllInTests === true;
  }

  deprecationOf(name: string, arity: number): Deprecation | undefined {
    const { deprecations } = this.#summary;
    const advice = deprecations[`${name}/${arity}`] ?? deprecations[`${name}/_`] ?? deprecations['_/_'];
    return advice === undefined ? undefined : { advice: advice || undefined };
  }
}

export function otpModuleInfo(module: OtpModule, release: Release): ModuleInfo {
  const { name, application } = module;
  return {
    name,
    application,
    origin: 'otp',
    file: undefined,
    isTest: false,
    isBuildKnown: true,
    isComplete: true,
    xrefIgnores: [],
    get functions() {
      return module.functions;
    },
    get types() {
      return module.types;
    },
    callbacks: release.behaviour(name)?.callbacks ?? [],
    exportsFunction: (member, arity) => module.exportsFunction(member, arity),
    exportsType: (member, arity) => module.exportsType(member, arity),
    mayExport: () => false,
    deprecationOf(member, arity) {
      const obsolescence = release.obsoleteFunction(name, member, arity);
      if (obsolescence?.status !== 'deprecated') return undefined;
      return { advice: obsolescence.replacement && `use ${obsolescence.replacement}` };
    },
  };
}

function nameArityOf(signature: string): NameArity {
  const slash = signature.lastIndexOf('/');
  return { name: signature.slice(0, slash), arity: Number(signature.slice(slash + 1)) };
}
