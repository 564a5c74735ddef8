import { listElements, type Term } from '@erlint/syntax';
import { valueOfOption } from '../model/compiler-options.js';
import type { ApplicationInfo } from '../rule/project-context.js';

const DEPENDENCY_KEYS = ['applications', 'included_applications', 'optional_applications'];

/** Reads the terms of an `.app.src`. */
export function applicationIn(file: string, [resource]: readonly Term[]): ApplicationInfo | undefined {
  const [, name, keys] = resource?.type === 'tuple' ? resource.elements : [];
  const entries = keys && listElements(keys);
  if (name?.type !== 'atom' || entries === undefined) return undefined;
  const dependencies = DEPENDENCY_KEYS.flatMap((key) =>
    entries.flatMap((entry) => valueOfOption(entry, key) ?? []),
  )
    .flatMap((names) => listElements(names) ?? [])
    .flatMap((each) => (each.type === 'atom' ? each.value : []));
  return { name: name.value, file, dependencies };
}
