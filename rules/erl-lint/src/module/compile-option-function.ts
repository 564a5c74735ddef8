import { defineRule, formatName, nameArityOf, show, type Value, type NameArity } from '@erlint/sdk';
import { candidates, undefinedFunction, withGuess, type UndefinedFunction } from '../support/guesses.js';
import { optionEntries } from '../support/options.js';

const OPTIONS = ['inline', 'nowarn_unused_function', 'nowarn_bif_clash'] as const;

const namesUndefined = (option: string) => (wanted: UndefinedFunction) =>
  `the option ${option} names ${formatName(wanted)}, which is not defined`;

const malformed = ({ entry, pair }: { entry?: Value; pair?: Value | undefined }): string =>
  `expected Name/Arity, not ${show(entry ?? pair ?? '')}`;

const malformedShapes = (option: string): { from?: number; until?: number; shape: string }[] => [
  { from: 29, shape: `{bad_${option},Pair}` },
  { from: 29, shape: '{invalid_fa_attribute,Entry}' },
  { until: 28, shape: `{bad_${option},Entry}` },
];

export default defineRule({
  docs: {
    summary: 'A `-compile` option that names a function that the module does not have.',
    reason: 'The option has outlived its function, or misspells it.',
    bad: `-compile({inline, [double/2]}).\ndouble(X) -> 2 * X.`,
    good: `-compile({inline, [double/1]}).\ndouble(X) -> 2 * X.`,
  },
  level: 'error',
  messages: {
    inline: namesUndefined('inline'),
    nowarn_unused_function: namesUndefined('nowarn_unused_function'),
    nowarn_bif_clash: namesUndefined('nowarn_bif_clash'),
    malformed_inline: malformed,
    malformed_nowarn_unused_function: malformed,
    malformed_nowarn_bif_clash: malformed,
  },
  compiler: {
    descriptors: {
      inline: withGuess('{bad_inline,{Name,Arity}}'),
      nowarn_unused_function: withGuess('{bad_nowarn_unused_function,{Name,Arity}}'),
      nowarn_bif_clash: withGuess('{bad_nowarn_bif_clash,{Name,Arity}}'),
      malformed_inline: malformedShapes('inline'),
      malformed_nowarn_unused_function: malformedShapes('nowarn_unused_function'),
      malformed_nowarn_bif_clash: malformedShapes('nowarn_bif_clash'),
    },
  },
  create: ({ model, report }) => ({
    module() {
      for (const option of OPTIONS) {
        for (const { attribute, entry } of optionEntries(model, option)) {
          const wanted = nameArityOf(entry);
          if (wanted === undefined) {
            // The compiler takes any pair for a function, and finds it undefined.
            const isPair = entry.type === 'tuple' && entry.elements.length === 2;
            report(attribute, `malformed_${option}`, { entry, pair: isPair ? entry : undefined });
          } else if (
            !model.functions.has(wanted.name, wanted.arity) &&
            !model.imports.has(wanted.name, wanted.arity)
          ) {
            report(
              attribute,
              option,
              ...undefinedFunction(wanted, candidates<NameArity>(model, model.functions, model.imports)),
            );
          }
        }
      }
    },
  }),
});
