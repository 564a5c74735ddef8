import type { Input } from '@erlint/project';
import type { FileResult } from '../linters/linter.js';

/** Modules share most of their inputs, which are the bulk of a result. Gives a function that keeps one copy of each. */
export function compactor(): (result: FileResult) => FileResult {
  const known = new Map<Input, Input>();
  const share = (input: Input): Input => {
    if (!known.has(input)) known.set(input, input);
    return known.get(input) ?? input;
  };
  return (result) => {
    const { origin } = result;
    return origin ? { ...result, origin: { ...origin, inputs: origin.inputs.map(share) } } : result;
  };
}
