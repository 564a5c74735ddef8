import type { Binding, VariableState } from '../variable-facts.js';
import type { Writable } from '../writable.js';

export type OpenBinding = Writable<Binding>;

/** What is known of one name. */
export interface Knowledge {
  readonly state: VariableState;
  /** One for each branch that binds it. None, when it has only been found unbound. */
  readonly bindings: readonly OpenBinding[];
}

/**
 * What evaluating an expression teaches about variables. Most expressions teach nothing, and cost nothing.
 * A map has one owner: whoever is handed it may change it.
 */
export type Changes = Map<string, Knowledge> | undefined;

export const BOUND: VariableState = { kind: 'bound' };

/** Settles a name that two expressions both have something to say about. */
export type Join = (earlier: Knowledge, later: Knowledge) => Knowledge;

export function merge(earlier: Changes, later: Changes, join: Join): Changes {
  if (earlier === undefined) return later;
  if (later === undefined) return earlier;
  // The smaller goes into the larger, which keeps long bodies linear.
  return earlier.size < later.size
    ? pourInto(later, earlier, reversed(join))
    : pourInto(earlier, later, join);
}

function reversed(join: Join): Join {
  return (later, earlier) => join(earlier, later);
}

// Here and in the walks, `forEach` spares the pair that `for … of` makes for each entry until it is optimised.
function pourInto(target: Map<string, Knowledge>, source: Map<string, Knowledge>, join: Join): Changes {
  source.forEach((added, name) => {
    const own = target.get(name);
    target.set(name, own === undefined ? added : join(own, added));
  });
  return target;
}

export const keepEarlier: Join = (earlier, later) => unite(earlier.state, earlier, later);

export const keepLater: Join = (earlier, later) => unite(later.state, earlier, later);

/** Of two equally bad states, the earlier stays. */
export const keepWorse: Join = (earlier, later) => unite(worse(earlier.state, later.state), earlier, later);

/** As `keepWorse`, for operands that bind side by side: their values must be equal, which is a use. */
export const mustMatch: Join = (earlier, later) => {
  markRepeated([...earlier.bindings, ...later.bindings]);
  return keepWorse(earlier, later);
};

export const mustMatchLaterFirst: Join = reversed(mustMatch);

export function markRepeated(bindings: readonly OpenBinding[]): void {
  for (const binding of bindings) if (!binding.used) binding.used = binding.repeated = true;
}

const BADNESS = { bound: 0, unbound: 0, stacktrace: 0, exported: 1, unsafe: 2 };

export function worse(first: VariableState, second: VariableState): VariableState {
  return BADNESS[second.kind] > BADNESS[first.kind] ? second : first;
}

export function isUsed({ bindings }: Knowledge): boolean {
  return bindings.every((binding) => binding.used);
}

function unite(state: VariableState, one: Knowledge, other: Knowledge): Knowledge {
  if (one.bindings === other.bindings) return state === one.state ? one : { state, bindings: one.bindings };
  const bindings = [...new Set([...one.bindings, ...other.bindings])];
  // From here on they are one variable, so a use of either was a use of both.
  if (isUsed(one) || isUsed(other)) for (const binding of bindings) binding.used = true;
  return { state, bindings };
}
