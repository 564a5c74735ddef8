import { AssertionError } from 'node:assert';

/** Fails the test in a way that every test runner shows well. */
export function fail(problems: readonly string[]): never {
  throw new AssertionError({ message: problems.join('\n'), operator: 'fail', stackStartFn: fail });
}
