import { defineRule, formatName, type NameArity, type QualifiedName } from '@erlint/sdk';
import { firstHere, isDefined } from '../support/declarations.js';
import { respelling } from '../support/fixes.js';
import { candidates, namesOfArity, undefinedFunction } from '../support/guesses.js';
import { signaturesOfOtherArity } from '../support/specs.js';

export default defineRule({
  docs: {
    summary: 'A spec that is repeated, or that fits no function of this module.',
    reason: 'The function has been renamed or removed, or has another number of arguments.',
    fix: 'unsafe. Changes a misspelt name to that of the one function near it that has no spec.',
    bad: `-spec start(atom()) -> ok.\nstart() -> ok.`,
    good: `-spec start() -> ok.\nstart() -> ok.`,
  },
  level: 'error',
  messages: {
    twice: ({ name, arity }: NameArity) => `${formatName({ name, arity })} has a spec already`,
    otherModule: (target: QualifiedName) =>
      `a spec cannot be for ${formatName(target)}, which is in another module`,
    noFunction: ({ name, arity }: NameArity) =>
      `this spec is for ${formatName({ name, arity })}, which is not defined`,
    arity: () => 'the clauses of this spec differ in arity',
  },
  compiler: {
    descriptors: {
      twice: ['{redefine_spec,{Module,Name,Arity}}', '{redefine_spec,{Name,Arity}}'],
      otherModule: '{bad_module,{Module,Name,Arity}}',
      noFunction: '{spec_fun_undefined,{Name,Arity}}',
      arity: 'spec_wrong_arity',
    },
  },
  create(context) {
    const { model, report } = context;
    return {
      spec(node) {
        const { module = model.name, name, arity } = node;
        if (model.specs.get(name, arity) === node && !isDefined(model, node)) {
          const known = candidates(model, model.functions);
          const [, details] = undefinedFunction(node, known);
          const unspecified = namesOfArity(known, arity).filter((other) => !model.specs.has(other, arity));
          report(node, 'noFunction', node, { ...details, fix: respelling(node, name, unspecified, context) });
        }
        const earlier = model.redeclares(node);
        if (earlier !== undefined) {
          report(node, 'twice', node, firstHere(earlier));
          return;
        }
        if (module !== model.name) report(node, 'otherModule', { module, name, arity });
        for (const signature of signaturesOfOtherArity(node)) report(signature, 'arity');
      },
    };
  },
});
