import { defineRule, type Expression, type UnaryOperation } from '@erlint/sdk';
import { soleTestOf, twoWayCase } from './shared/two-way.js';

export default defineRule({
  docs: {
    summary: 'A condition is negated, though both outcomes have a branch.',
    reason: 'The reader has to undo the `not` to see when each branch is taken.',
    fix: 'unsafe, as what is no boolean raises another error. Drops the `not` of a `case`, and swaps its patterns.',
    bad: 'next(Done) -> case not Done of true -> work; false -> stop end.',
    good: 'next(Done) -> case Done of false -> work; true -> stop end.',
  },
  messages: {
    negated: () => ({
      text: 'both outcomes have a branch, so this need not be negated',
      help: 'swap the branches',
    }),
  },
  create: ({ report, textOf }) => ({
    case(node) {
      const { subject } = node;
      if (!isNegation(subject)) return;
      const branches = twoWayCase(node);
      if (!branches) return;
      const { first, second, isTrueFirst } = branches;
      const edits = [
        { target: subject, text: textOf(subject.operand) },
        ...first.patterns.map((target) => ({ target, text: String(!isTrueFirst) })),
        ...second.patterns.map((target) => ({ target, text: String(isTrueFirst) })),
      ];
      const fix = textOf(subject).includes('%') ? undefined : { title: 'Drop the not', safe: false, edits };
      report(subject, 'negated', undefined, { fix });
    },
    if(node) {
      const test = soleTestOf(node);
      if (isNegation(test)) report(test, 'negated');
    },
  }),
});

function isNegation(node: Expression | undefined): node is UnaryOperation {
  return node?.type === 'unaryOp' && node.operator === 'not' && !node.macro;
}
