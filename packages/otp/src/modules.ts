import { NameAritySet, parseNameArity } from './names.js';
import type { NameArity, OtpModule } from './release.js';
import { covers, itemsOf, loadApplicationTable, loadTable } from './table.js';

/** Reads its application's tables only when asked what it exports. */
class TabledModule implements OtpModule {
  #functions: NameAritySet | undefined;
  #types: NameAritySet | undefined;

  constructor(
    readonly name: string,
    readonly application: string,
    private readonly release: number,
  ) {}

  get functions(): NameArity[] {
    return this.#functionItems().map(parseNameArity);
  }

  get types(): NameArity[] {
    return this.#items('types').map(parseNameArity);
  }

  exportsFunction(name: string, arity: number): boolean {
    return (this.#functions ??= new NameAritySet(this.#functionItems())).has(name, arity);
  }

  exportsType(name: string, arity: number): boolean {
    return (this.#types ??= new NameAritySet(this.#items('types'))).has(name, arity);
  }

  #functionItems(): string[] {
    return [...this.#items('functions'), 'module_info/0', 'module_info/1'];
  }

  #items(kind: 'functions' | 'types'): string[] {
    return itemsOf(loadApplicationTable(kind, this.application), this.name, this.release) ?? [];
  }
}

function applicationOf(module: string, release: number): string | undefined {
  const table = loadTable('modules');
  for (const application in table) {
    const groups = table[application];
    for (const label in groups)
      if (groups[label]?.includes(module) && covers(label, release)) return application;
  }
  return undefined;
}

/** A run asks about few of OTP's modules, so each is looked for on first use. */
export class ModuleIndex {
  readonly #modules = new Map<string, OtpModule | undefined>();

  constructor(private readonly release: number) {}

  find(name: string): OtpModule | undefined {
    if (!this.#modules.has(name)) {
      const application = applicationOf(name, this.release);
      this.#modules.set(
        name,
        application === undefined ? undefined : new TabledModule(name, application, this.release),
      );
    }
    return this.#modules.get(name);
  }
}
