const NEXT = 0;

/** Deals out the numbers from 0 up to threads that share memory. Thread N starts with number N. */
export class SharedQueue {
  /** The next number, then the number that each thread holds. */
  private readonly cells: Int32Array;

  constructor(readonly memory: SharedArrayBuffer) {
    this.cells = new Int32Array(memory);
  }

  static forThreads(count: number): SharedQueue {
    const queue = new SharedQueue(new SharedArrayBuffer((count + 1) * Int32Array.BYTES_PER_ELEMENT));
    queue.cells.set([count, ...Array(count).keys()]);
    return queue;
  }

  heldBy(thread: number): number {
    return Atomics.load(this.cells, thread + 1);
  }

  /** The thread is done with its number, and takes the next. */
  advance(thread: number): void {
    Atomics.store(this.cells, thread + 1, Atomics.add(this.cells, NEXT, 1));
  }

  /** The items whose numbers the thread gets. */
  *take<Item>(items: readonly Item[], thread: number): Generator<Item> {
    for (let item = items[this.heldBy(thread)]; item !== undefined; item = items[this.heldBy(thread)]) {
      yield item;
      this.advance(thread);
    }
  }
}
