import { defineRule, formatName, type NameArity, type Node, type ProposedFix } from '@erlint/sdk';
import { isDefined } from '../support/declarations.js';
import { respelling } from '../support/fixes.js';
import {
  candidates,
  namesOfArity,
  undefinedFunction,
  withGuess,
  type UndefinedFunction,
} from '../support/guesses.js';

export default defineRule({
  docs: {
    summary: 'A local call, a `fun` or an export that names a function that the module does not define.',
    reason: 'The name is misspelt, the number of arguments is wrong, or the call lacks its module.',
    fix: 'unsafe. Changes a misspelt name to the one that is near it.',
    bad: `total(Items) -> sum(Items).`,
    good: `total(Items) -> lists:sum(Items).`,
  },
  level: 'error',
  messages: { undefined: (wanted: UndefinedFunction) => `function ${formatName(wanted)} is not defined` },
  compiler: { descriptors: { undefined: withGuess('{undefined_function,{Name,Arity}}') } },
  create(context) {
    const { model, release, report } = context;

    function respelt(
      node: Node,
      { name, arity }: NameArity,
      known: readonly NameArity[],
    ): ProposedFix | undefined {
      // With the name right, it is the number of arguments that is wrong.
      if (known.some((other) => other.name === name)) return undefined;
      return respelling(node.type === 'call' ? node.callee : node, name, namesOfArity(known, arity), context);
    }

    return {
      module() {
        for (const site of model.calls) {
          if (site.via !== 'local' || site.role !== 'body' || isDefined(model, site)) continue;
          const [args, details] = undefinedFunction(site, candidates(model, model.functions));
          const isType =
            release.isBuiltInType(site.name, site.arity) || model.types.has(site.name, site.arity);
          if (isType && site.caller === undefined) {
            report(site.node, 'undefined', args, {
              help: "that is a type: write :: in place of the field's =",
            });
            continue;
          }
          const fix = respelt(site.node, site, candidates<NameArity>(model, model.functions, model.imports));
          report(site.node, 'undefined', args, { ...details, fix });
        }
      },
      exportAttribute(node) {
        if (model.misplaced.has(node)) return;
        for (const entry of node.functions) {
          if (isDefined(model, entry)) continue;
          const known = candidates(model, model.functions);
          const [args, details] = undefinedFunction(entry, known);
          report(node, 'undefined', args, {
            ...details,
            related: [{ target: entry, message: 'exported here' }],
            fix: respelt(entry, entry, known),
          });
        }
      },
    };
  },
});
