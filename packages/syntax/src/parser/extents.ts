import type { TokenList } from '../scanner/token-list.js';

/**
 * Finds the text that a run of tokens covers once macros with arguments have been expanded.
 * The first token then need not start earliest, nor the last end latest.
 */
export class Extents {
  /** For each token, the next one that starts earlier. */
  private readonly startsEarlier: number[];
  /** For each token, the previous one that ends later. */
  private readonly endsLater: number[];

  constructor(private readonly tokens: TokenList) {
    const { length } = tokens;
    this.startsEarlier = new Array<number>(length);
    this.endsLater = new Array<number>(length);
    for (let index = length - 1; index >= 0; index--) {
      const start = tokens.start(index);
      let next = index + 1;
      while (next < length && tokens.start(next) >= start) next = this.earlier(next);
      this.startsEarlier[index] = next;
    }
    for (let index = 0; index < length; index++) {
      const end = tokens.end(index);
      let previous = index - 1;
      while (previous >= 0 && tokens.end(previous) <= end) previous = this.later(previous);
      this.endsLater[index] = previous;
    }
  }

  start(first: number, last: number): number {
    let earliest = first;
    while (this.earlier(earliest) <= last) earliest = this.earlier(earliest);
    return this.tokens.start(earliest);
  }

  end(first: number, last: number): number {
    let latest = last;
    while (this.later(latest) >= first) latest = this.later(latest);
    return this.tokens.end(latest);
  }

  private earlier(index: number): number {
    return this.startsEarlier[index] ?? this.tokens.length;
  }

  private later(index: number): number {
    return this.endsLater[index] ?? -1;
  }
}
