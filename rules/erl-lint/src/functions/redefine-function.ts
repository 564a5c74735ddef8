import { defineRule, formatName, isPredefinedFunction, type NameArity } from '@erlint/sdk';
import { firstHere } from '../support/declarations.js';

const MAX_ARITY = 255;

export default defineRule({
  docs: {
    summary: 'A function that is defined twice, is also imported, or has more than 255 arguments.',
    reason:
      'A second definition is most often a clause that ends in a full stop where a semicolon was meant.',
    bad: `sign(0) -> zero.\nsign(_) -> other.`,
    good: `sign(0) -> zero;\nsign(_) -> other.`,
  },
  level: 'error',
  messages: {
    twice: (defined: NameArity) => `function ${formatName(defined)} is defined already`,
    imported: (defined: NameArity) => `function ${formatName(defined)} is both imported and defined`,
    tooManyArguments: ({ arity }: { arity: number }) =>
      `a function can take ${MAX_ARITY} arguments, not ${arity}`,
  },
  compiler: {
    descriptors: {
      twice: '{redefine_function,{Name,Arity}}',
      imported: '{define_import,{Name,Arity}}',
      tooManyArguments: '{too_many_arguments,Arity}',
    },
  },
  create: ({ model, report }) => ({
    function(node) {
      const earlier = model.redeclares(node);
      if (earlier !== undefined || isPredefinedFunction(node.name, node.arity)) {
        report(node, 'twice', node, earlier && firstHere(earlier));
        return;
      }
      if (node.arity > MAX_ARITY) report(node, 'tooManyArguments', node);
      if (model.imports.has(node.name, node.arity)) report(node, 'imported', node);
    },
  }),
});
