import type { NameArity } from '@erlint/otp';
import { isAtom, type Term } from '@erlint/syntax';
import type { BehaviourInfo } from '../model/environment.js';
import { nameAritiesOf } from '../model/name-arity.js';

/** What a call of `behaviour_info/1` does. `other` is a value that was not worth decoding. */
export type Answer = Term | 'other' | 'raises' | 'unknown';

/** Puts the two questions that the compiler puts to a behaviour. */
export function behaviourFrom(ask: (question: string) => Answer): BehaviourInfo {
  const required = ask('callbacks');
  if (required === 'unknown') return { status: 'unknown' };
  if (required === 'raises') return { status: 'missing' };
  if (isUndefined(required)) return { status: 'noCallbacks' };
  const callbacks = functionsIn(required);
  if (callbacks === undefined) return { status: 'malformed' };

  const answer = ask('optional_callbacks');
  if (answer === 'unknown') return { status: 'unknown' };
  const optional = answer === 'raises' || isUndefined(answer) ? [] : functionsIn(answer);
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

function functionsIn(answer: Term | 'other'): NameArity[] | undefined {
  return answer === 'other' ? undefined : nameAritiesOf(answer);
}
