import { defineRule, formatName, type Expression, type Node, type QualifiedName } from '@erlint/sdk';

/** Functions whose only purpose is the changed copy that they return. */
const UPDATES = new RegExp(
  '^(maps:(put|update|remove|merge|without)|lists:(key(store|replace|delete)|delete|append|reverse|u?sort)|' +
    '(ord)?dict:(store|erase|append)|(ord|gb_)?sets:(add|del)_element|gb_trees:(insert|enter|update|delete)|' +
    'queue:in|array:set|proplists:delete|io_lib:format)$',
);

export default defineRule({
  docs: {
    summary: 'An expression has no effect, and its value is dropped.',
    reason:
      'Data does not change in place, so `maps:put(Key, Value, Map), Map` loses the update. A lone atom or variable ' +
      'before a comma is often a result that was meant to be returned. What the compiler warns of itself is left to it. ' +
      'The rule is wrong where a call is there only to raise on bad input: say so with `_ =`.',
    bad: `add(Key, Map) -> maps:put(Key, true, Map), Map.`,
    good: `add(Key, Map) -> maps:put(Key, true, Map).`,
  },
  messages: {
    idle: () => ({ text: 'this expression has no effect', help: 'use its value, or remove it' }),
    dropped: (target: QualifiedName) => ({
      text: `${formatName(target)} changes nothing, and its result is dropped`,
      help: 'bind the result, and use that from here on',
    }),
  },
  create(context) {
    const { model, ancestors, resolveCall, report } = context;

    function checkBody({ body, macro }: Node & { readonly body: readonly Expression[] }): void {
      if (macro) return;
      for (let index = 0; index < body.length - 1; index++) {
        const statement = body[index];
        if (statement && !statement.macro && isIdle(statement)) report(statement, 'idle');
      }
    }

    return {
      clause: checkBody,
      catchClause: checkBody,
      block: checkBody,
      try: checkBody,
      maybe: checkBody,
      call(node) {
        if (node.callee.type !== 'remote' || node.macro) return;
        const target = resolveCall(node);
        if (target === undefined || target.module === 'erlang' || model.isValueUsed(node)) return;
        const isUpdate = UPDATES.test(`${target.module}:${target.name}`);
        if (!isUpdate && (mayBeCheck(target, node.args) || !model.isPure(node))) return;
        // Code that catches, or a macro such as `?assertError`, is after the exception.
        if (
          ancestors.some(
            (outer) => outer.macro ?? (outer.type === 'catch' || (!isUpdate && outer.type === 'try')),
          )
        )
          return;
        report(node, 'dropped', target);
      },
    };
  },
});

function isIdle(node: Expression): boolean {
  if (node.type === 'list') return node.elements.length === 0;
  if (node.type === 'recordAccess') return node.base.type === 'var';
  return ['var', 'atom', 'localFun', 'remoteFun'].includes(node.type);
}

/** A look-up that raises, or a loop whose fun matches, is a common way to assert. */
function mayBeCheck({ name }: QualifiedName, args: readonly Expression[]): boolean {
  return name === 'get' || name === 'fetch' || args.some(({ type }) => type === 'fun');
}
