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
  for (const candidate of candidates) {
    const similarity = jaroSimilarity(Array.from(name), Array.from(candidate));
    const winsTie = similarity === best && nearest !== undefined && candidate > nearest;
    if (similarity > best || winsTie) [nearest, best] = [candidate, similarity];
  }
  return nearest;
}

/** Whether one name is close enough to another for a fix to trust: similar, and at most two letters off. */
export function isSlipFor(name: string, meant: string): boolean {
  return name !== meant && distance(name, meant) <= 2 && nearestName(name, [meant]) !== undefined;
}

function jaroSimilarity(left: readonly string[], right: readonly string[]): number {
  const reach = Math.max(0, Math.floor(Math.max(left.length, right.length) / 2) - 1);
  const taken = new Set<number>();
  const shared = left.filter((character, at) => {
    const partner = right.findIndex(
      (other, index) => other === character && Math.abs(index - at) <= reach && !taken.has(index),
    );
    if (partner >= 0) taken.add(partner);
    return partner >= 0;
  });
  const count = shared.length;
  if (count === 0) return 0;
  const outOfOrder = right
    .filter((_, index) => taken.has(index))
    .filter((other, index) => other !== shared[index]);
  return (count / left.length + count / right.length + (count - outOfOrder.length / 2) / count) / 3;
}
