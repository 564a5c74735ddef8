import type { WrittenNode } from '@erlint/syntax';

/** The fields of a node that say where it is, not what. */
export const POSITIONS = new Set(['source', 'start', 'end', 'at', 'macro', 'closeAt', 'moduleAt']);

type Code = WrittenNode | readonly WrittenNode[];

/** Whether two trees are equal but for layout, comments, parentheses and the spelling of literals. */
export function sameCode(left: Code, right: Code): boolean {
  return sameParts(left, right);
}

export function sameParts(left: unknown, right: unknown): boolean {
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) return Object.is(left, right);
  if (Array.isArray(left)) {
    const others: readonly unknown[] = Array.isArray(right) ? right : [];
    return left.length === others.length && left.every((item, index) => sameParts(item, others[index]));
  }
  if (Reflect.get(left, 'type') !== Reflect.get(right, 'type')) return false;
  return Object.keys(left).every(
    (key) => POSITIONS.has(key) || sameParts(Reflect.get(left, key), Reflect.get(right, key)),
  );
}
