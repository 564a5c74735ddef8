/** Milliseconds by the name of a rule, or of a phase in parentheses. */
export type Timings = Map<string, number>;

export function addTime(timings: Timings, name: string, milliseconds: number): void {
  timings.set(name, (timings.get(name) ?? 0) + milliseconds);
}

/** Gives a function that adds the time since its last call, or since now, under a name. */
export function stopwatch(timings: Timings | undefined): (name: string) => void {
  if (timings === undefined) return () => {};
  let last = performance.now();
  return (name) => {
    const now = performance.now();
    addTime(timings, name, now - last);
    last = now;
  };
}
