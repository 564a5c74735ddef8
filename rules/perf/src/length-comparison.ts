import { defineRule } from '@erlint/sdk';
import type { BinaryOperator, ProposedFix, WrittenNode, WrittenNodeOf } from '@erlint/sdk';

type Comparison = 'equal' | 'unequal' | 'less' | 'atMost' | 'greater' | 'atLeast';

/** What each operator asks of a length on its left, and of one on its right. */
const COMPARISONS: Partial<Record<BinaryOperator, readonly [Comparison, Comparison]>> = {
  '==': ['equal', 'equal'],
  '=:=': ['equal', 'equal'],
  '/=': ['unequal', 'unequal'],
  '=/=': ['unequal', 'unequal'],
  '<': ['less', 'greater'],
  '=<': ['atMost', 'atLeast'],
  '>': ['greater', 'less'],
  '>=': ['atLeast', 'atMost'],
};

const IS_EMPTY = new Set(['equal 0', 'less 1', 'atMost 0']);
const IS_NOT_EMPTY = new Set(['unequal 0', 'greater 0', 'atLeast 1']);

/** These bind more tightly than a comparison. */
// prettier-ignore
const OPERANDS = new Set<WrittenNode['type']>(['var', 'call', 'recordAccess', 'list', 'listComprehension', 'string']);

export default defineRule({
  docs: {
    summary: 'A list is measured only to see whether it is empty or very short.',
    reason:
      '`length/1` walks the whole list, where a pattern such as `[]`, `[_]` or `[_ | _]` looks at its first ' +
      'cells. Nothing is gained where the list is always short, and the rule is wrong where `length/1` is ' +
      'there to turn away an improper list.',
    fix:
      'compares with `[]`. It is safe only for a guard that asks for an empty list, as `length/1` fails on ' +
      'what is no proper list.',
    bad: 'is_idle(Jobs) when length(Jobs) == 0 -> true.',
    good: 'is_idle(Jobs) when Jobs =:= [] -> true.',
  },
  reads: 'written',
  options: {
    type: 'object',
    additionalProperties: false,
    properties: {
      maxLength: {
        description:
          'The longest list to write as a pattern. Operators other than `==` and `=:=` count up to 1.',
        type: 'integer',
        minimum: 0,
        default: 2,
      },
    },
  },
  messages: {
    compared: ({ pattern }: { pattern: string }) => ({
      text: 'the whole list is walked for what its first cells tell',
      help: `match it with ${pattern}`,
    }),
    proper: () => ({
      text: 'the whole list is walked only to see that it is one',
      help: 'use is_list/1, unless an improper list must be turned away',
    }),
    matched: () => ({
      text: 'the whole list is walked to match its length with a small number',
      help: 'match the list itself, as with [] and [_]',
    }),
  },
  create(context) {
    const { maxLength } = context.options;

    function isLength(node: WrittenNode | undefined): node is WrittenNodeOf<'call'> {
      const target = node?.type === 'call' ? context.resolveCall(node) : undefined;
      return target?.name === 'length' && target.module === 'erlang' && target.arity === 1;
    }

    function matchesLength(subject: WrittenNode | undefined, pattern: WrittenNode | undefined): boolean {
      if (subject?.type !== 'tuple') return isLength(subject) && (numberIn(pattern) ?? Infinity) <= maxLength;
      return (
        pattern?.type === 'tuple' &&
        subject.elements.some((element, index) => matchesLength(element, pattern.elements[index]))
      );
    }

    function checkClauses(
      node: WrittenNode,
      subject: WrittenNode | undefined,
      clauses: readonly WrittenNode[],
    ): void {
      if (clauses.some((clause) => clause.type === 'clause' && matchesLength(subject, clause.patterns[0]))) {
        context.report(node, 'matched');
      }
    }

    /** There, to raise and to be false are the same. */
    function isGuardTest(): boolean {
      // A macro may quote its argument, or put it to another use.
      if (context.ancestors.some(({ type }) => type === 'macroUse')) return false;
      const holder = context.ancestors.findLast(
        (outer) => outer.type !== 'binaryOp' || outer.operator !== 'andalso',
      );
      return context.role === 'guard' && holder !== undefined && 'guards' in holder;
    }

    function emptinessFix(node: WrittenNode, list: WrittenNode, question: string): ProposedFix | undefined {
      const isEmpty = IS_EMPTY.has(question);
      if ((!isEmpty && !IS_NOT_EMPTY.has(question)) || context.textOf(node).includes('%')) return undefined;
      const operand = OPERANDS.has(list.type) ? context.textOf(list) : `(${context.textOf(list)})`;
      const text = `${operand} ${isEmpty ? '=:=' : '=/='} []`;
      return { title: 'Compare with []', safe: isEmpty && isGuardTest(), edits: [{ target: node, text }] };
    }

    return {
      case: (node) => checkClauses(node, node.subject, node.clauses),
      try: (node) => checkClauses(node, node.body.at(-1), node.clauses),
      binaryOp(node) {
        const isOnLeft = node.right.type === 'integer';
        const comparison = COMPARISONS[node.operator]?.[isOnLeft ? 0 : 1];
        const [call, number] = isOnLeft
          ? [node.left, numberIn(node.right)]
          : [node.right, numberIn(node.left)];
        if (!comparison || number === undefined || !isLength(call)) return;
        if (number > (comparison === 'equal' ? maxLength : 1)) return;
        if (number === 0 && (comparison === 'atLeast' || comparison === 'less')) {
          context.report(node, 'proper');
          return;
        }
        const fix = call.args[0] && emptinessFix(node, call.args[0], `${comparison} ${number}`);
        context.report(node, 'compared', { pattern: patternFor(comparison, number) }, { fix });
      },
    };
  },
});

function numberIn(node: WrittenNode | undefined): number | undefined {
  return node?.type === 'integer' ? Number(node.value) : undefined;
}

/** The pattern that tells the two answers apart. */
function patternFor(comparison: Comparison, number: number): string {
  const cells = (count: number): string => Array.from({ length: count }, () => '_').join(', ');
  if (comparison === 'equal' || comparison === 'unequal') return `[${cells(number)}]`;
  const least = comparison === 'greater' || comparison === 'atMost' ? number + 1 : number;
  return `[${cells(least)} | _]`;
}
