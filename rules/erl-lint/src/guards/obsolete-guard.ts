import { defineRule, formatName, type NameArity } from '@erlint/sdk';
import { replacing } from '../support/fixes.js';
import { oldTypeTests } from '../support/old-type-tests.js';

export default defineRule({
  docs: {
    summary: 'An old type test, such as `atom(X)` for `is_atom(X)`.',
    reason: 'It works only at the top of a guard, and OTP 30 removes it.',
    fix: 'puts `is_` before the name, unless the module has a function of either name.',
    bad: `name(X) when atom(X) -> X.`,
    good: `name(X) when is_atom(X) -> X.`,
  },
  level: 'warn',
  messages: {
    obsolete: (test: NameArity) => ({
      text: `the type test ${formatName(test)} is obsolete`,
      help: `use is_${formatName(test)}`,
    }),
  },
  compiler: { option: 'obsolete_guard', descriptors: { obsolete: '{obsolete_guard,{Name,Arity}}' } },
  create: ({ model, release, report }) => ({
    module() {
      for (const { callee, arity } of oldTypeTests(model, release)) {
        const modern = `is_${callee.value}`;
        const isTaken = [callee.value, modern].some(
          (name) => model.functions.has(name, arity) || model.imports.has(name, arity),
        );
        const fix = isTaken ? undefined : replacing(callee, modern, true);
        report(callee, 'obsolete', { name: callee.value, arity }, { fix });
      }
    },
  }),
});
