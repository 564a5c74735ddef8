import {
  defineRule,
  formatName,
  nameAritiesOf,
  type Attribute,
  type NameArity,
  type QualifiedName,
} from '@erlint/sdk';
import { firstHere, wellPlaced } from '../support/declarations.js';
import { signaturesOfOtherArity } from '../support/specs.js';

const callbackName = ({ name, arity }: NameArity): string => formatName({ name, arity });

export default defineRule({
  docs: {
    summary: 'A `-callback` or `-optional_callbacks` attribute that the compiler cannot make a behaviour of.',
    reason:
      'Each callback is declared once and without a module, and the compiler writes `behaviour_info/1` from them.',
    bad: `-callback init() -> ok.\n-optional_callbacks([stop/0]).`,
    good: `-callback init() -> ok.\n-callback stop() -> ok.\n-optional_callbacks([stop/0]).`,
  },
  level: 'error',
  messages: {
    qualified: (callback: QualifiedName) => `the callback ${formatName(callback)} cannot name a module`,
    repeated: (callback: NameArity) => `the callback ${callbackName(callback)} is declared already`,
    arity: () => 'the clauses of this callback differ in arity',
    optionalRepeated: (callback: NameArity) => `the callback ${callbackName(callback)} is optional already`,
    optionalUndefined: (callback: QualifiedName) =>
      `${callbackName(callback)} is made optional, but is no callback`,
    behaviourInfo: (callback: QualifiedName) =>
      `the callback ${callbackName(callback)} cannot be declared beside a behaviour_info/1 of the module's own`,
  },
  compiler: {
    descriptors: {
      qualified: '{bad_callback,{Module,Name,Arity}}',
      repeated: '{redefine_callback,{Name,Arity}}',
      arity: 'callback_wrong_arity',
      optionalRepeated: '{redefine_optional_callback,{Name,Arity}}',
      optionalUndefined: '{undefined_callback,{Module,Name,Arity}}',
      behaviourInfo: '{behaviour_info,{Module,Name,Arity}}',
    },
  },
  create: ({ model, report }) => ({
    callback(node) {
      if (model.misplaced.has(node)) return;
      const earlier = model.redeclares(node);
      if (node.module !== undefined) report(node, 'qualified', { ...node, module: node.module });
      else if (earlier !== undefined) report(node, 'repeated', node, firstHere(earlier));
      else for (const signature of signaturesOfOtherArity(node)) report(signature, 'arity');
    },
    module() {
      const module = model.name;
      const optional = new Map<string, { attribute: Attribute; callback: NameArity }>();
      for (const attribute of wellPlaced(model, 'optional_callbacks')) {
        for (const callback of nameAritiesOf(attribute.value) ?? []) {
          if (optional.has(callbackName(callback))) report(attribute, 'optionalRepeated', callback);
          optional.set(callbackName(callback), { attribute, callback });
        }
      }
      for (const { attribute, callback } of optional.values()) {
        if (model.callbacks.has(callback.name, callback.arity)) continue;
        report(attribute, 'optionalUndefined', { ...callback, module });
      }
      if (!model.functions.has('behaviour_info', 1)) return;
      for (const callback of model.callbacks) report(callback, 'behaviourInfo', { ...callback, module });
    },
  }),
});
