import { defineRule, formatName, listElements, nameArityOf, show, type Value } from '@erlint/sdk';
import { candidates, undefinedFunction, withGuess, type UndefinedFunction } from '../support/guesses.js';

export default defineRule({
  docs: {
    summary: '`-nifs` names a function that the module does not define.',
    reason: 'A NIF replaces an Erlang function of the same name, so that function must exist.',
    bad: `-nifs([hash/1]).`,
    good: `-nifs([hash/1]).\nhash(_Data) -> erlang:nif_error(not_loaded).`,
  },
  level: 'error',
  messages: {
    undefined: (wanted: UndefinedFunction) => `the NIF ${formatName(wanted)} has no Erlang definition`,
    malformed: ({ entry }: { entry: Value }) => `expected Name/Arity, not ${show(entry)}`,
  },
  compiler: {
    descriptors: {
      undefined: withGuess('{undefined_nif,{Name,Arity}}'),
      malformed: [
        { from: 29, shape: '{invalid_fa_attribute,Entry}' },
        { until: 28, shape: '{undefined_nif,Entry}' },
      ],
    },
  },
  create: ({ model, report }) => ({
    module() {
      for (const attribute of model.attributes('nifs')) {
        for (const entry of listElements(attribute.value) ?? [attribute.value]) {
          const wanted = nameArityOf(entry);
          if (wanted === undefined) report(attribute, 'malformed', { entry });
          else if (!model.functions.has(wanted.name, wanted.arity)) {
            report(attribute, 'undefined', ...undefinedFunction(wanted, candidates(model, model.functions)));
          }
        }
      }
    },
  }),
});
