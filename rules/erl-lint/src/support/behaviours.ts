import type { Attribute, Behaviour, QualifiedName, RuleContext } from '@erlint/sdk';
import { isDeclaredExport } from './declarations.js';

type Subject = Pick<RuleContext, 'model' | 'release'>;

/** The module's behaviours, unless `nowarn_behaviours` has switched off all checks of them. */
export function checkedBehaviours({ model, release }: Subject): readonly Behaviour[] {
  const isOff = release.number >= BEHAVIOUR_OPTIONS_FROM && model.options.warns('behaviours') === false;
  return isOff ? [] : model.behaviours;
}

/** The options for single checks of behaviours came with this release. */
export const BEHAVIOUR_OPTIONS_FROM = 28;

export interface BehaviourCallback extends QualifiedName {
  readonly attribute: Attribute;
  readonly optional: boolean;
  readonly exported: boolean;
}

/** Every callback of every behaviour of the module. */
export function behaviourCallbacks(subject: Subject): BehaviourCallback[] {
  return checkedBehaviours(subject).flatMap(({ attribute, info }) => {
    if (info.status !== 'defined' || attribute.value.type !== 'atom') return [];
    const module = attribute.value.value;
    return info.callbacks.map(({ name, arity }) => ({
      attribute,
      module,
      name,
      arity,
      optional: info.optional.some((other) => other.name === name && other.arity === arity),
      exported: isDeclaredExport(subject.model, { name, arity }),
    }));
  });
}
