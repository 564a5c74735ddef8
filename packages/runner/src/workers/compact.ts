import { memoize, type Input } from '@erlint/project';
import type { FileResult } from '../linters/linter.js';

/** Modules share most of their inputs, which are the bulk of a result. Gives a function that keeps one copy of each. */
export function compactor(): (result: FileResult) => FileResult {
  const share = memoize((input: Input) => input);
  return (result) => {
    const { origin } = result;
    return origin ? { ...result, origin: { ...origin, inputs: origin.inputs.map(share) } } : result;
  };
}
