import type { Span } from '@erlint/syntax';
import { firstIndex } from '../sorted.js';

export function overlaps(left: Span, right: Span): boolean {
  return left.start < right.end && right.start < left.end && left.source.path === right.source.path;
}

/** Spans that do not overlap, such as those of forms, for quick look-up by place. */
export class SpanIndex<Item extends Span> {
  private readonly byPath = new Map<string, Item[]>();

  constructor(items: readonly Item[]) {
    for (const item of items.toSorted((left, right) => left.start - right.start)) {
      const { path } = item.source;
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
