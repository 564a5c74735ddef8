import { defineRule, formatName, type Call, type Node, type QualifiedName } from '@erlint/sdk';

/** Functions whose only purpose is the changed copy that they return, whatever their arguments do. */
const UPDATES = new RegExp(
  '^(maps:(put|update|remove|merge|without)|lists:(key(store|replace|delete)|delete|append|reverse|u?sort)|' +
    '(ord)?dict:(store|erase|append)|(ord|gb_)?sets:(add|del)_element|gb_trees:(insert|enter|update|delete)|' +
    'queue:in|array:set|proplists:delete|io_lib:format)$',
);

export default defineRule({
  docs: {
    summary: 'The result of a function that changes nothing is dropped.',
    reason:
      'Data does not change in place, so `maps:put(Key, Value, Map), Map` loses the update, and `io_lib:format` ' +
      'prints nothing. BIFs are left to the compiler. ' +
      'The rule is wrong where a call is there only to raise on bad input: say so with `_ =`.',
    bad: `add(Key, Map) -> maps:put(Key, true, Map), Map.`,
    good: `add(Key, Map) -> maps:put(Key, true, Map).`,
  },
  messages: {
    dropped: (target: QualifiedName) => ({
      text: `${formatName(target)} changes nothing, and its result is dropped`,
      help: 'bind the result, and use that from here on',
    }),
  },
  create: ({ model, ancestors, resolveCall, report }) => ({
    call(node) {
      if (node.callee.type !== 'remote' || node.macro) return;
      const target = resolveCall(node);
      if (target === undefined || target.module === 'erlang' || model.isValueUsed(node)) return;
      const isUpdate = UPDATES.test(`${target.module}:${target.name}`);
      if (!isUpdate && (mayBeMeant(target, node) || !model.isPure(node))) return;
      // Code that catches, or a macro such as `?assertError`, is after the exception.
      const catches = (outer: Node): boolean =>
        outer.type === 'try' ? !isUpdate || outer.body.includes(node) : outer.type === 'catch';
      if (!ancestors.some((outer) => outer.macro ?? catches(outer))) report(node, 'dropped', target);
    },
  }),
});

/** A look-up that raises, or a loop whose fun matches, is a way to assert. A copy may be made to take up memory. */
function mayBeMeant({ name }: QualifiedName, { args }: Call): boolean {
  return ['get', 'fetch', 'copy'].includes(name) || args.some(({ type }) => type === 'fun');
}
