import { ModuleIndex } from './modules.js';
import { NameAritySet, parseNameArity } from './names.js';
import { ObsoleteIndex } from './obsolescence.js';
import type { BehaviourCallbacks, Feature, ModuleMember, OtpModule, Release } from './release.js';
import { semanticsOf } from './semantics.js';
import { itemsOf, loadTable } from './table.js';

export const LATEST_RELEASE = 29;
export const RELEASES: readonly number[] = [25, 26, 27, 28, LATEST_RELEASE];

function builtInsOf(release: number): Map<string, NameAritySet> {
  const table = loadTable('built-ins');
  return new Map(
    Object.keys(table).map((module) => [module, new NameAritySet(itemsOf(table, module, release))]),
  );
}

function behaviourOf(module: string, release: number): BehaviourCallbacks | undefined {
  const callbacks = itemsOf(loadTable('callbacks'), module, release);
  if (!callbacks) return undefined;
  const optional = itemsOf(loadTable('optional-callbacks'), module, release) ?? [];
  return { callbacks: callbacks.sort().map(parseNameArity), optional: optional.sort().map(parseNameArity) };
}

function createRelease(number: number): Release {
  const names = (key: string): NameAritySet => new NameAritySet(itemsOf(loadTable('language'), key, number));
  const autoImported = names('autoImported');
  const oldBifs = names('oldBifs');
  const guardBifs = names('guardBifs');
  const typeTests = names('typeTests');
  const oldTypeTests = names('oldTypeTests');
  const types = names('types');
  let builtIns: Map<string, NameAritySet> | undefined;
  const obsoleteFunctions = new ObsoleteIndex('functions', number);
  const obsoleteTypes = new ObsoleteIndex('types', number);
  const obsoleteCallbacks = new ObsoleteIndex('callbacks', number);
  const modules = new ModuleIndex(number);
  return {
    number,
    features: itemsOf(loadTable<Feature>('features'), 'configurable', number) ?? [],
    semantics: semanticsOf(number),
    isAutoImported: (name, arity) => autoImported.has(name, arity),
    isOldBif: (name, arity) => oldBifs.has(name, arity),
    isGuardBif: (name, arity) => guardBifs.has(name, arity),
    isTypeTest: (name, arity) => typeTests.has(name, arity),
    isOldTypeTest: (name, arity) => oldTypeTests.has(name, arity),
    isBuiltIn: (module, name, arity) =>
      (builtIns ??= builtInsOf(number)).get(module)?.has(name, arity) ?? false,
    isBuiltInType: (name, arity) => types.has(name, arity),
    obsoleteFunction: (module, name, arity) => obsoleteFunctions.find(module, name, arity),
    obsoleteType: (module, name, arity) => obsoleteTypes.find(module, name, arity),
    obsoleteCallback: (module, name, arity) => obsoleteCallbacks.find(module, name, arity),
    behaviour: (module) => behaviourOf(module, number),
    hasApplication: (name) => itemsOf(loadTable('modules'), name, number) !== undefined,
    module: (name) => modules.find(name),
    addedIn: (module, member) =>
      RELEASES.find((later) => later > number && has(loadRelease(later).module(module), member)),
    lastSeenIn: (module, member) =>
      RELEASES.findLast((earlier) => earlier < number && has(loadRelease(earlier).module(module), member)),
  };
}

function has(module: OtpModule | undefined, member: ModuleMember | undefined): boolean {
  if (!module || !member) return module !== undefined;
  const { kind, name, arity } = member;
  return kind === 'type' ? module.exportsType(name, arity) : module.exportsFunction(name, arity);
}

const loaded = new Map<number, Release>();

export function loadRelease(number: number): Release {
  if (!RELEASES.includes(number)) throw new Error(`OTP ${number} is not one of ${RELEASES.join(', ')}`);
  const release = loaded.get(number) ?? createRelease(number);
  loaded.set(number, release);
  return release;
}
