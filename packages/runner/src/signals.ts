const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let isHolding = false;

/** Puts off Ctrl-C and its like until the synchronous work in hand is done. */
export function holdSignals(): void {
  if (isHolding) return;
  isHolding = true;
  const release = (): void => {
    for (const signal of SIGNALS) process.off(signal, passOn);
    isHolding = false;
  };
  const passOn = (signal: NodeJS.Signals): void => {
    const isHandledByHost = process.listenerCount(signal) > 1;
    release();
    if (!isHandledByHost) process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.prependListener(signal, passOn);
  // A signal that has come is delivered between two turns of the event loop.
  setImmediate(() => setImmediate(release));
}
