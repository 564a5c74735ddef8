import type { Form, Node } from '@erlint/syntax';
import { descendantsOf } from '../transforms/trees.js';

/** The names of the functions, records and types that some code may refer to. */
export function namesIn(root: Node): string[] {
  return descendantsOf(root).flatMap((node) => {
    if (node.type === 'atom') return [node.value];
    return node.type !== 'var' && 'name' in node && typeof node.name === 'string' ? [node.name] : [];
  });
}

/** These names, and those that their definitions lead to. Arities are ignored, which errs towards silence. */
export function namesReachedFrom(names: Iterable<string>, forms: readonly Form[]): ReadonlySet<string> {
  const definitions = new Map<string, Form[]>();
  for (const form of forms) {
    if (form.type !== 'function' && form.type !== 'recordDefinition' && form.type !== 'typeDefinition')
      continue;
    definitions.set(form.name, [...(definitions.get(form.name) ?? []), form]);
  }
  const reached = new Set(names);
  for (const name of reached) {
    for (const further of definitions.get(name)?.flatMap(namesIn) ?? []) reached.add(further);
  }
  return reached;
}
