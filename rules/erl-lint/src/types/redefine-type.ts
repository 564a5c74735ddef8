import { defineRule, formatName, type NameArity } from '@erlint/sdk';
import { firstHere } from '../support/declarations.js';

export default defineRule({
  docs: {
    summary: 'A type that is defined twice or, in OTP 25, has the name of a built-in type.',
    reason: 'A mention could mean either definition.',
    bad: `-type id() :: integer().\n-type id() :: binary().`,
    good: `-type id() :: integer() | binary().`,
  },
  level: 'error',
  messages: {
    twice: (type: NameArity) => `type ${formatName(type)} is defined already`,
    builtIn: (type: NameArity) => `type ${formatName(type)} is built in, and cannot be redefined`,
  },
  compiler: {
    descriptors: { twice: '{redefine_type,{Name,Arity}}', builtIn: '{builtin_type,{Name,Arity}}' },
  },
  create: ({ model, release, report }) => ({
    typeDefinition(node) {
      const type = { name: node.name, arity: node.parameters.length };
      const earlier = model.redeclares(node);
      if (earlier !== undefined) report(node, 'twice', type, firstHere(earlier));
      else if (!release.semantics.redefinableBuiltInTypes && !model.types.has(type.name, type.arity))
        report(node, 'builtIn', type);
    },
  }),
});
