/** Computes the value of each key once. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, { readonly value: Value }>();
  return (key) => {
    let entry = known.get(key);
    if (entry === undefined) known.set(key, (entry = { value: compute(key) }));
    return entry.value;
  };
}

/** Computes a value when it is first asked for. */
export function lazy<Value>(compute: () => Value): () => Value {
  let entry: { readonly value: Value } | undefined;
  return () => (entry ??= { value: compute() }).value;
}

/** Computes the value of each combination of arguments once. They are told apart as a Map's keys are. */
export function memoizeByAll<Keys extends readonly unknown[], Value>(
  compute: (...keys: Keys) => Value,
): (...keys: Keys) => Value {
  interface Level {
    readonly below: Map<unknown, Level>;
    entry?: { readonly value: Value };
  }
  const top: Level = { below: new Map() };
  return (...keys) => {
    let level = top;
    for (const key of keys) {
      const next = level.below.get(key) ?? { below: new Map() };
      level.below.set(key, next);
      level = next;
    }
    return (level.entry ??= { value: compute(...keys) }).value;
  };
}
