import { show } from '@erlint/core';
import type { NameArity } from '@erlint/otp';
import { distance } from 'fastest-levenshtein';

/** `name/1`, or `module:name/1` when there is a module. */
export function formatName({
  module,
  name,
  arity,
}: NameArity & { readonly module?: string | undefined }): string {
  return `${module === undefined ? '' : `${show(module)}:`}${show(name)}/${arity}`;
}

/** As low as the compiler's, under which `kk` is still near `kl`. */
const SIMILAR_ENOUGH = 0.66;

/** The candidate that `name` is most likely a slip for, chosen as the compiler would. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let best = SIMILAR_ENOUGH;
  const characters = Array.from(name);
  for (const candidate of candidates) {
    const similarity = jaroSimilarity(characters, Array.from(candidate));
    const winsTie = similarity === best && nearest !== undefined && candidate > nearest;
    if (similarity > best || winsTie) [nearest, best] = [candidate, similarity];
  }
  return nearest;
}

/** Whether one name is close enough to another for a fix to trust: similar, and at most two letters off. */
export function isSlipFor(name: string, meant: string): boolean {
  return (
    name !== meant &&
    Math.abs(name.length - meant.length) <= 2 &&
    distance(name, meant) <= 2 &&
    nearestName(name, [meant]) !== undefined
  );
}

function jaroSimilarity(left: readonly string[], right: readonly string[]): number {
  const reach = Math.max(0, Math.floor(Math.max(left.length, right.length) / 2) - 1);
  const taken = right.map(() => false);
  const shared = left.filter((character, at) => {
    let partner = right.indexOf(character, Math.max(at - reach, 0));
    while (partner >= 0 && taken[partner]) partner = right.indexOf(character, partner + 1);
    return partner >= 0 && partner <= at + reach && (taken[partner] = true);
  });
  const count = shared.length;
  if (count === 0) return 0;
  const outOfOrder = right
    .filter((_, index) => taken[index])
    .filter((other, index) => other !== shared[index]);
  return (count / left.length + count / right.length + (count - outOfOrder.length / 2) / count) / 3;
}
