import type { AtomLiteral, Model, Release } from '@erlint/sdk';

/** The tests such as `atom(X)`, which are legal only at the top of a guard. */
export function oldTypeTests(model: Model, release: Release): { callee: AtomLiteral; arity: number }[] {
  const tests: { callee: AtomLiteral; arity: number }[] = [];
  for (const test of model.guardTests) {
    if (test.type !== 'call' || test.callee.type !== 'atom') continue;
    const arity = test.args.length;
    if (release.isOldTypeTest(test.callee.value, arity)) tests.push({ callee: test.callee, arity });
  }
  return tests;
}
