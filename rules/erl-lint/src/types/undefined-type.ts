import { defineRule, formatName, type NameArity, type Node } from '@erlint/sdk';
import { typeExports } from '../support/declarations.js';
import { respelling } from '../support/fixes.js';
import { candidates, namesOfArity, undefinedFunction } from '../support/guesses.js';

export default defineRule({
  docs: {
    summary: 'A type that is neither built in nor defined in the module.',
    reason: 'The name is misspelt, the number of parameters is wrong, or it lacks its module.',
    fix: 'unsafe. Changes a misspelt name to the one type of the module that is near it.',
    bad: `-type users() :: dict().`,
    good: `-type users() :: dict:dict().`,
  },
  level: 'error',
  messages: {
    undefined: ({ name, arity }: NameArity) => `type ${formatName({ name, arity })} is not defined`,
  },
  compiler: { descriptors: { undefined: '{undefined_type,{Name,Arity}}' } },
  create: (context) => {
    const { model, release, report } = context;

    function check(node: Node, wanted: NameArity): void {
      const { name, arity } = wanted;
      if (release.isBuiltInType(name, arity) || model.types.has(name, arity)) return;
      const known = candidates(model, model.types);
      const [, details] = undefinedFunction(wanted, known);
      const fix = respelling(node, name, namesOfArity(known, arity), context);
      report(node, 'undefined', wanted, { ...details, fix });
    }

    return {
      module() {
        for (const use of model.typeUses) if (use.module === model.name) check(use.node, use);
        for (const { attribute, type, earlier } of typeExports(model)) if (!earlier) check(attribute, type);
      },
    };
  },
});
