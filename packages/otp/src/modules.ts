import { NameAritySet, parseNameArity } from './names.js';
import type { NameArity, OtpModule } from './release.js';
import { itemsOf, loadApplicationTable, loadTable } from './table.js';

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

export function modulesOf(release: number): Map<string, OtpModule> {
  const table = loadTable('modules');
  const modules = new Map<string, OtpModule>();
  for (const application of Object.keys(table)) {
    for (const name of itemsOf(table, application, release) ?? []) {
      modules.set(name, new TabledModule(name, application, release));
    }
  }
  return modules;
}
