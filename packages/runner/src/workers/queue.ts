const enum Cell {
  /** How many numbers there are, how many threads, and the first number that none has been dealt. */
  Total,
  Threads,
  Next,
  /** Then two for each thread: the number that it holds, and the end of its run. */
  Runs,
}

/** A run is this part of a thread's share of what is left, so runs shrink and the threads end together. */
const RUNS_PER_SHARE = 4;

/**
 * Deals out the numbers from 0 up to threads that share memory. A thread gets them in runs, because files that
 * lie together include the same headers, and each thread reads a header for itself.
 */
export class SharedQueue {
  private readonly cells: Int32Array;

  constructor(readonly memory: SharedArrayBuffer) {
    this.cells = new Int32Array(memory);
  }

  /** Each thread starts out with a run. */
  static of(total: number, threads: number): SharedQueue {
    const queue = new SharedQueue(new SharedArrayBuffer(heldCell(threads) * Int32Array.BYTES_PER_ELEMENT));
    queue.cells.set([total, threads]);
    for (let thread = 0; thread < threads; thread++) queue.deal(thread);
    return queue;
  }

  heldBy(thread: number): number {
    return this.read(heldCell(thread));
  }

  /** The thread is done with its number, and takes the next. */
  advance(thread: number): void {
    const next = Atomics.add(this.cells, heldCell(thread), 1) + 1;
    if (next >= this.read(heldCell(thread) + 1)) this.deal(thread);
  }

  /** The items whose numbers the thread gets. */
  *take<Item>(items: readonly Item[], thread: number): Generator<Item> {
    for (let item = items[this.heldBy(thread)]; item !== undefined; item = items[this.heldBy(thread)]) {
      yield item;
      this.advance(thread);
    }
  }

  private deal(thread: number): void {
    const share = (this.read(Cell.Total) - this.read(Cell.Next)) / this.read(Cell.Threads);
    const length = Math.max(Math.floor(share / RUNS_PER_SHARE), 1);
    const first = Atomics.add(this.cells, Cell.Next, length);
    Atomics.store(this.cells, heldCell(thread), first);
    Atomics.store(this.cells, heldCell(thread) + 1, first + length);
  }

  private read(cell: number): number {
    return Atomics.load(this.cells, cell);
  }
}

function heldCell(thread: number): number {
  return Cell.Runs + 2 * thread;
}
