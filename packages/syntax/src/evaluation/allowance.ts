import { LIMITS } from '../limits.js';
import { LimitFault } from '../problems/fault.js';
import type { Term } from '../terms/term.js';
import type { Problem } from '../tree/forms.js';
import type { Located } from '../tree/located.js';

/** Work of up to this many steps is in step with the tokens that ask for it, and is not counted. */
const FREE_STEPS = 256;
/** Sizes in words of 64 bits, each with the least integer that is larger. They are made when first needed. */
const SIZES: [words: number, bound: bigint][] = [];

let left = Infinity;
/** Whether a constant that is given no value would change what is read, as in an `-if`. */
let needsEveryValue = false;

class ConstantLimit extends LimitFault {
  constructor(readonly node: Located) {
    super('constants', node);
  }
}

export function isConstantLimit(error: unknown): boolean {
  return error instanceof ConstantLimit;
}

/** Runs `work` with the allowance of one module, and `otherwise` if its constants cost more. */
export function withinConstantLimit<Result>(
  work: () => Result,
  otherwise: (problem: Problem) => Result,
  { isExact = false } = {},
): Result {
  const outer = [left, needsEveryValue] as const;
  [left, needsEveryValue] = [LIMITS.constants, isExact];
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ConstantLimit)) throw error;
    return otherwise(error.toProblem(error.node.source));
  } finally {
    [left, needsEveryValue] = outer;
  }
}

function spend(steps: number, node: Located): void {
  if (steps > FREE_STEPS && (left -= steps) < 0) throw new ConstantLimit(node);
}

/** For a value that no finding of the compiler needs. Half of the allowance is kept for those that one does. */
export function canAfford(steps: number, node: Located): boolean {
  if (steps > FREE_STEPS && !needsEveryValue && left - steps < LIMITS.constants / 2) return false;
  spend(steps, node);
  return true;
}

/** Pays for an operator before it is applied, and tells whether it may be. */
export function payForOperator(operator: string, [first, second]: readonly Term[], node: Located): boolean {
  if (operator === '--') return canAfford(lengthOf(first) * lengthOf(second), node);
  const [one, other] = [wordsIn(first), wordsIn(second)];
  if (operator === '*' || operator === 'div' || operator === 'rem') {
    spend(Math.max(one, other) * Math.sqrt(Math.min(one, other)), node);
  } else if ((operator === 'bsl' || operator === 'bsr') && second?.type === 'integer') {
    const gained = Number(operator === 'bsl' ? second.value : -second.value) / 64;
    // A shift beyond the largest integer fails at once.
    spend(one + (gained > 0 && gained < 2 ** 16 ? gained : 0), node);
  } else {
    spend(one + other, node);
  }
  return true;
}

function lengthOf(term: Term | undefined): number {
  return term?.type === 'list' ? term.elements.length : term?.type === 'string' ? term.value.length : 0;
}

/** To within a factor of two. An integer does not tell its length, but comparing two of different lengths is quick. */
function wordsIn(term: Term | undefined): number {
  if (term?.type !== 'integer') return 0;
  const magnitude = term.value < 0n ? -term.value : term.value;
  for (let index = 0; ; index++) {
    const [words, bound] = (SIZES[index] ??= [2 ** index, 1n << BigInt(64 * 2 ** index)]);
    if (magnitude < bound) return words;
  }
}
