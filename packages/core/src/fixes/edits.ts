import type { Edit } from '../diagnostic.js';

/** The edits must not overlap. They may come in any order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of edits.toSorted(byPosition)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

export function byPosition(left: Edit, right: Edit): number {
  return left.start - right.start || left.end - right.end;
}

/** Edits that only touch are apart, unless one inserts there: which comes first would be a guess. */
export function overlap(left: Edit, right: Edit): boolean {
  const inserts = left.start === left.end || right.start === right.end;
  return inserts
    ? left.start <= right.end && right.start <= left.end
    : left.start < right.end && right.start < left.end;
}
