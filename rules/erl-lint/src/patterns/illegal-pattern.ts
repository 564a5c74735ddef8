import { defineRule, isConstantPattern, isStringPrefix, type Expression, type Node } from '@erlint/sdk';
import { BODY_ONLY, visiting } from '../support/trees.js';

export default defineRule({
  docs: {
    summary: 'An expression where only a pattern can stand.',
    reason:
      'A pattern takes a value apart. It can hold constant arithmetic and a literal string before `++`, and nothing else that computes.',
    bad: `f(X, Y) -> case Y of X + 1 -> next end.`,
    good: `f(X, Y) -> case Y of _ when Y =:= X + 1 -> next end.`,
  },
  level: 'error',
  messages: {
    illegal: () => 'this cannot be part of a pattern',
    arrow: () => ({ text: 'a map pattern cannot use =>', help: 'use :=' }),
  },
  compiler: {
    descriptors: {
      illegal: 'illegal_pattern',
      arrow: [{ from: 26, shape: 'illegal_map_assoc_in_pattern' }, 'illegal_pattern'],
    },
  },
  create: (context) => ({
    ...visiting([...BODY_ONLY, 'call', 'remote', 'mapUpdate', 'recordAccess'], (node) => {
      if (context.role === 'pattern') context.report(node, 'illegal');
    }),
    unaryOp(node) {
      if (context.role === 'pattern' && !isConstantPattern(node)) context.report(node, 'illegal');
    },
    binaryOp(node) {
      if (context.role !== 'pattern' || isConstantPattern(node)) return;
      if (node.operator !== '++') context.report(node, 'illegal');
      else if (!isStringPrefix(node.left))
        context.report(node, 'illegal', undefined, { at: lastSoundCell(node.left) });
    },
    mapField(node) {
      if (context.role === 'pattern' && node.operator === '=>') context.report(node, 'arrow');
    },
    segment({ value }) {
      if (context.role !== 'pattern' || value.type === 'var' || value.type === 'string') return;
      if (!isConstantPattern(value)) context.report(value, 'illegal');
    },
  }),
});

/** In `[$a, $b, X] ++ Rest`, the compiler points at the last character that it accepted. */
function lastSoundCell(prefix: Expression): Node | undefined {
  let last: Node | undefined;
  for (let rest: Expression | undefined = prefix; rest?.type === 'list'; rest = rest.tail) {
    for (const [index, element] of rest.elements.entries()) {
      if (element.type !== 'char' && element.type !== 'integer') return last;
      last = index === 0 ? rest : element;
    }
  }
  return last;
}
