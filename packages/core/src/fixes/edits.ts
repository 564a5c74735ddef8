import type { Edit } from '../diagnostic.js';
import { firstIndex } from '../sorted.js';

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

/** Tells where an offset is after the edits, which are in order. One that they replace may be anywhere in the new text. */
export function offsetMapper(edits: readonly Edit[]): (offset: number) => { start: number; end: number } {
  let shift = 0;
  const placed = edits.map(({ start, end, text }) => {
    const newStart = start + shift;
    shift += text.length - (end - start);
    return { start, end, newStart, newEnd: newStart + text.length };
  });
  return (offset) => {
    const next = placed[firstIndex(placed, ({ end }) => end >= offset)];
    if (next !== undefined && next.start <= offset) return { start: next.newStart, end: next.newEnd };
    const moved = offset + (next === undefined ? shift : next.newStart - next.start);
    return { start: moved, end: moved };
  };
}
