import type { Message, TypeVariableUse } from '@erlint/sdk';

export const SINGLETON_MESSAGES = {
  once: ({ name }: { name: string }): Message => ({
    text: `type variable ${name} is mentioned only once, so it ties nothing together`,
    help: `give it a bound with ::, or write _${name}`,
  }),
};

export const SINGLETON_DESCRIPTORS = { once: '{singleton_typevar,Name}' };

/** Whether a variable has several mentions, but never two outside different members of a union. */
export function isSingletonInUnion({ name, mentions, together }: TypeVariableUse): boolean {
  return together === 1 && mentions > 1 && !name.startsWith('_');
}
