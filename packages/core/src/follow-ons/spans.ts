import type { Span } from '@erlint/syntax';
import { firstIndex } from '../sorted.js';

export function overlaps(left: Span, right: Span): boolean {
  return left.start < right.end && right.start < left.end && left.source.path === right.source.path;
}

/** Spans for quick look-up by place. One that lies inside another is left out. */
export class SpanIndex<Item extends Span> {
  private readonly byPath = new Map<string, Item[]>();

  constructor(items: readonly Item[]) {
    for (const item of items.toSorted((left, right) => left.start - right.start || right.end - left.end)) {
      const { path } = item.source;
      if (item.end <= (this.byPath.get(path)?.at(-1)?.end ?? -1)) continue;
      if (this.byPath.get(path)?.push(item) === undefined) this.byPath.set(path, [item]);
    }
  }

  /** The first that overlaps `span`. */
  at(span: Span): Item | undefined {
    const items = this.byPath.get(span.source.path) ?? [];
    const item = items[firstIndex(items, ({ end }) => end > span.start)];
    return item && overlaps(item, span) ? item : undefined;
  }
}
