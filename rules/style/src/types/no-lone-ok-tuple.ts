import { defineRule, formatName, type WrittenNode } from '@erlint/sdk';
import { behavioursOf } from '../shared/forms.js';

export default defineRule({
  docs: {
    summary: 'By its spec, a function can only return `{ok, Value}`.',
    reason:
      'With no error to tell it from, the tag only makes each caller unwrap the value. Callbacks are left alone, and so is a module with a behaviour from outside OTP.',
    bad: `-spec count() -> {ok, integer()}.`,
    good: `-spec count() -> integer().`,
  },
  reads: 'written',
  messages: {
    alwaysOk: ({ name }: { name: string }) => ({
      text: `${name} can only return an ok tuple`,
      help: 'return the value itself',
    }),
  },
  create: ({ written, release, report }) => ({
    spec(node) {
      const results = node.signatures.map((signature) =>
        signature.constraints.length === 0 && signature.funType.type === 'funType'
          ? signature.funType.result
          : undefined,
      );
      if (!results.every(isOkTuple)) return;
      const mayBeCallback = behavioursOf(written).some(
        (behaviour) =>
          release
            .behaviour(behaviour.name)
            ?.callbacks.some(({ name, arity }) => name === node.name && arity === node.arity) ?? true,
      );
      if (!mayBeCallback) report(node, 'alwaysOk', { name: formatName(node) });
    },
  }),
});

function isOkTuple(type: WrittenNode | undefined): boolean {
  const tag = type?.type === 'tupleType' ? type.elements[0] : undefined;
  return tag?.type === 'atom' && tag.value === 'ok';
}
