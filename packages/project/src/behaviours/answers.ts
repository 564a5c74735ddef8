import type { BehaviourInfo } from '@erlint/core';
import type { NameArity } from '@erlint/otp';
import { listElements, type Term } from '@erlint/syntax';
import { isAtom } from '../options/proplists.js';

/** What a call of `behaviour_info/1` does. `other` is a value that was not worth decoding. */
export type Answer = Term | 'other' | 'raises' | 'unknown';

/** Puts the two questions that the compiler puts to a behaviour. */
export function behaviourFrom(ask: (question: string) => Answer): BehaviourInfo {
  const required = ask('callbacks');
  if (required === 'unknown') return { status: 'unknown' };
  if (required === 'raises') return { status: 'missing' };
  if (isUndefined(required)) return { status: 'noCallbacks' };
  const callbacks = nameArities(required);
  if (callbacks === undefined) return { status: 'malformed' };

  const answer = ask('optional_callbacks');
  if (answer === 'unknown') return { status: 'unknown' };
  const optional = answer === 'raises' || isUndefined(answer) ? [] : nameArities(answer);
  return {
    status: 'defined',
    callbacks,
    optional: optional ?? [],
    malformedOptional: optional === undefined,
  };
}

function isUndefined(answer: Term | 'other'): boolean {
  return answer !== 'other' && isAtom(answer, 'undefined');
}

/** The pairs in `[{Name, Arity}]`, if that is what the value is. */
export function nameArities(value: Term | 'other'): NameArity[] | undefined {
  const elements = value === 'other' ? undefined : listElements(value);
  const pairs = elements?.flatMap((element) => {
    const [name, arity, extra] = element.type === 'tuple' ? element.elements : [];
    const isPair = name?.type === 'atom' && arity?.type === 'integer' && arity.value >= 0n && !extra;
    return isPair ? [{ name: name.value, arity: Number(arity.value) }] : [];
  });
  return pairs?.length === elements?.length ? pairs : undefined;
}
