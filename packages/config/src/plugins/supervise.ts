import { relative } from 'node:path';
import { getEnvironmentData, isMainThread, setEnvironmentData, Worker } from 'node:worker_threads';
import type { Rule } from '@erlint/core';
import { watch, type WatchOrder } from './watchdog.js';

const TAKES_INTERRUPTS = 'erlint: nobody else listens for Ctrl-C';

const memory = new SharedArrayBuffer(4096);
const cells = new Int32Array(memory, 0, 2);
const fileName = Buffer.from(memory, cells.byteLength);
const numbers = new Map<string, number>();
let watchdog: Worker | undefined;
let currentFile: string | undefined = '';

/** A team's rule that tells a watchdog when it is at work, so that it is named if it hangs. */
export function supervise(name: string, rule: Rule, cwd: string): Rule {
  if (isMainThread) setEnvironmentData(TAKES_INTERRUPTS, process.listenerCount('SIGINT') === 0);
  const creating =
    <Context extends { readonly source: { readonly path: string } }, Made extends object>(
      create: (context: Context) => Made,
    ) =>
    (context: Context): Made => {
      const number = numberOf(name);
      announce(context.source.path, cwd);
      return watchedVisitors(number, atWork(number, create)(context));
    };
  const { create, inSkippedBranches, conclude } = rule;
  return {
    ...rule,
    create: creating(create),
    ...(inSkippedBranches && { inSkippedBranches: creating(inSkippedBranches) }),
    ...(conclude && {
      conclude(context) {
        announce(undefined, cwd);
        atWork(numberOf(name), conclude.bind(rule))(context);
      },
    }),
  };
}

function atWork<Argument, Result>(number: number, code: (argument: Argument) => Result): typeof code {
  return (argument) => {
    const outer = cells[0] ?? 0;
    cells[0] = number;
    try {
      return code(argument);
    } finally {
      cells[0] = outer;
    }
  };
}

/** Anything but a plain object is left as it is, for the engine to take or refuse. */
function watchedVisitors<Made>(number: number, visitors: Made): Made {
  if (!(visitors instanceof Object) || Object.getPrototypeOf(visitors) !== Object.prototype) return visitors;
  const entries = Object.entries(visitors).map(([key, visit]: [string, unknown]) => [
    key,
    typeof visit === 'function'
      ? atWork(number, (node): unknown => Reflect.apply(visit, visitors, [node]))
      : visit,
  ]);
  // It has the same keys, with functions that take and give the same.
  return Object.fromEntries(entries) as Made;
}

/** Without a path, the work is on the whole project. */
function announce(path: string | undefined, cwd: string): void {
  if (path === currentFile) return;
  currentFile = path;
  const name = path === undefined ? 'the project' : relative(cwd, path);
  cells[1] = fileName.write(name.replaceAll(/\p{Cc}/gu, '?'));
}

function numberOf(name: string): number {
  let number = numbers.get(name);
  if (number === undefined) {
    numbers.set(name, (number = numbers.size + 1));
    (watchdog ??= startWatchdog()).postMessage(name);
  }
  return number;
}

function startWatchdog(): Worker {
  const workerData: WatchOrder = { memory, takesInterrupts: getEnvironmentData(TAKES_INTERRUPTS) === true };
  const worker = new Worker(`(${watch.toString()})(require)`, { eval: true, workerData, execArgv: [] });
  // To do without only costs a hint.
  worker.on('error', () => {}).unref();
  return worker;
}
