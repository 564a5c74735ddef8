import type * as Fs from 'node:fs';
import type * as Vm from 'node:vm';
import type * as Threads from 'node:worker_threads';

export interface WatchOrder {
  /** Two numbers: the rule at work, counted from 1, and the length of the file's name. Then that name. */
  readonly memory: SharedArrayBuffer;
  readonly takesInterrupts: boolean;
}

interface Builtins {
  (name: 'node:fs'): typeof Fs;
  (name: 'node:vm'): typeof Vm;
  (name: 'node:worker_threads'): typeof Threads;
}

/**
 * Runs on a thread of its own, since one that is stuck in a rule can neither speak nor take a signal. It is sent
 * the names of the rules in order. Its text is all that the thread gets, so it uses nothing from outside itself.
 */
export function watch(load: Builtins): void {
  const TICK_MS = 200;
  const [INTERRUPTIBLE_MS, NAMED_MS] = [400, 4000];
  const threads = load('node:worker_threads');
  const { parentPort, receiveMessageOnPort } = threads;
  // `supervise` is the only one to start this.
  const { memory, takesInterrupts } = threads.workerData as WatchOrder;
  const cells = new Int32Array(memory, 0, 2);
  const names = [''];
  const spent = new Map<number, number>();
  const pause = `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${TICK_MS})`;

  for (let lastFile = ''; ;) {
    for (let sent; parentPort && (sent = receiveMessageOnPort(parentPort));) names.push(String(sent.message));
    const rule = Atomics.load(cells, 0);
    const file = Buffer.from(memory, cells.byteLength, Atomics.load(cells, 1)).toString();
    if (file !== lastFile) spent.clear();
    lastFile = file;
    const time = rule === 0 ? 0 : (spent.get(rule) ?? 0) + TICK_MS;
    spent.set(rule, time);
    const subject = `the rule ${names[rule] ?? ''}`;
    if (time === NAMED_MS)
      load('node:fs').writeSync(2, `erlint: ${subject} has been at work on ${file} for ${time / 1000} s\n`);
    try {
      load('node:vm').runInThisContext(pause, { breakOnSigint: takesInterrupts && time >= INTERRUPTIBLE_MS });
    } catch {
      load('node:fs').writeSync(2, `erlint: interrupted while ${subject} was at work on ${file}\n`);
      process.kill(process.pid, 'SIGINT');
    }
  }
}
