import { defineRule, formatName, type NameArity, type Node } from '@erlint/sdk';
import { typeExports } from '../support/declarations.js';
import { undefinedFunction } from '../support/guesses.js';

export default defineRule({
  docs: {
    summary: 'A type that is neither built in nor defined in the module.',
    reason: 'The name is misspelt, the number of parameters is wrong, or it lacks its module.',
    bad: `-type users() :: dict().`,
    good: `-type users() :: dict:dict().`,
  },
  level: 'error',
  messages: {
    undefined: ({ name, arity }: NameArity) => `type ${formatName({ name, arity })} is not defined`,
  },
  compiler: { descriptors: { undefined: '{undefined_type,{Name,Arity}}' } },
  create: ({ model, release, report }) => {
    function check(node: Node, wanted: NameArity): void {
      const { name, arity } = wanted;
      if (release.isBuiltInType(name, arity) || model.types.has(name, arity)) return;
      const [, details] = undefinedFunction(wanted, model.types);
      report(node, 'undefined', wanted, details);
    }

    return {
      module() {
        for (const use of model.typeUses) if (use.module === model.name) check(use.node, use);
        for (const { attribute, type, repeated } of typeExports(model)) if (!repeated) check(attribute, type);
      },
    };
  },
});
