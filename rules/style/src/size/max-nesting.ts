import { defineRule, type WrittenNode } from '@erlint/sdk';
import { limit, optionsOf } from '../shared/schemas.js';

export default defineRule({
  docs: {
    summary: 'Branches are nested too deep.',
    reason:
      'A reader has to keep each open branch in mind. The function is the first level, and each `case`, `if`, `receive`, `try`, `maybe` and `fun` adds one.',
    bad: `%%% options: { "max": 2 }
both(A, B) -> case A of true -> case B of true -> yes; _ -> no end; _ -> no end.`,
    good: `%%% options: { "max": 2 }
both(A, B) -> case {A, B} of {true, true} -> yes; _ -> no end.`,
  },
  reads: 'written',
  options: optionsOf({ max: limit('The most levels allowed.', 4) }),
  messages: {
    tooDeep: ({ kind, level, max }: { kind: string; level: number; max: number }) => ({
      text: `this ${kind} is nested ${level} deep, and the limit is ${max}`,
      help: 'move it to a function',
    }),
  },
  create({ options: { max }, ancestors, report }) {
    function check(node: WrittenNode): void {
      const level = 1 + ancestors.filter((outer, index) => nests(outer, ancestors[index + 1] ?? node)).length;
      if (level > max) report(node, 'tooDeep', { kind: node.type, level, max });
    }
    return { case: check, if: check, receive: check, try: check, maybe: check, fun: check };
  },
});

/** Of a `try` or a `receive`, only the clauses are branches. */
function nests({ type }: WrittenNode, part: WrittenNode): boolean {
  if (type === 'try' || type === 'receive') return part.type === 'clause' || part.type === 'catchClause';
  return type === 'function' || type === 'case' || type === 'if' || type === 'maybe' || type === 'fun';
}
