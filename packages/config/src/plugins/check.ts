import { SDK_VERSION, type Pack } from '@erlint/core';
import { validatePack } from '../generated/validators.cjs';
import { isObject } from '../objects.js';
import type { Key } from '../problems.js';
import { describeValue, mistakesIn, type Mistake } from '../validation/explain.js';

/** The pack that a plugin exports, or all that is wrong with it. */
export function checkPack(exported: unknown): Pack | Mistake[] {
  const refusal = whyNoPack(exported);
  if (refusal !== undefined) return [{ keys: [], message: refusal }];
  const mistakes = [...mistakesIn(exported, validatePack), ...missingFunctions(exported)];
  // The schema and the test of its functions cover the type between them.
  return mistakes.length > 0 ? mistakes : (exported as Pack);
}

/** In these cases the details would only mislead. */
function whyNoPack(exported: unknown): string | undefined {
  const expected =
    'expected a pack as the default export, as in "export default definePack({ name, rules })"';
  if (!isObject(exported)) return `${expected}, found ${describeValue(exported)}`;
  if (typeof exported.sdk === 'number' && exported.sdk > SDK_VERSION) {
    return `needs version ${exported.sdk} of the SDK, and this erlint has version ${SDK_VERSION}; upgrade erlint`;
  }
  if ('create' in exported) return `${expected}, found a rule`;
  return 'name' in exported || 'rules' in exported ? undefined : expected;
}

function missingFunctions(pack: unknown): Mistake[] {
  return entriesOf(isObject(pack) && pack.rules).flatMap(([name, rule]) => {
    if (!isObject(rule)) return [];
    const messages = entriesOf(rule.messages).flatMap(([id, message]) =>
      expectFunction(message, ['rules', name, 'messages', id]),
    );
    return rule.create === undefined
      ? messages
      : [...messages, ...expectFunction(rule.create, ['rules', name, 'create'])];
  });
}

function expectFunction(value: unknown, keys: readonly Key[]): Mistake[] {
  return typeof value === 'function'
    ? []
    : [{ keys, message: `expected a function, found ${describeValue(value)}` }];
}

function entriesOf(value: unknown): [string, unknown][] {
  return isObject(value) ? Object.entries(value) : [];
}
