import { defineRule, formatName } from '@erlint/sdk';
import { isDefined } from '../support/declarations.js';
import { undefinedFunction, withGuess, type UndefinedFunction } from '../support/guesses.js';

export default defineRule({
  docs: {
    summary: 'A local call, a `fun` or an export that names a function that the module does not define.',
    reason: 'The name is misspelt, the number of arguments is wrong, or the call lacks its module.',
    bad: `total(Items) -> sum(Items).`,
    good: `total(Items) -> lists:sum(Items).`,
  },
  level: 'error',
  messages: { undefined: (wanted: UndefinedFunction) => `function ${formatName(wanted)} is not defined` },
  compiler: { descriptors: { undefined: withGuess('{undefined_function,{Name,Arity}}') } },
  create: ({ model, report }) => ({
    module() {
      for (const site of model.calls) {
        if (site.via !== 'local' || site.role !== 'body' || isDefined(model, site)) continue;
        report(site.node, 'undefined', ...undefinedFunction(site, model.functions));
      }
    },
    exportAttribute(node) {
      if (model.misplaced.has(node)) return;
      for (const entry of node.functions) {
        if (isDefined(model, entry)) continue;
        const [args, details] = undefinedFunction(entry, model.functions);
        report(node, 'undefined', args, {
          ...details,
          related: [{ target: entry, message: 'exported here' }],
        });
      }
    },
  }),
});
