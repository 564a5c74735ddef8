import { defineRule, type BinaryOperator, type Expression, type Shape } from '@erlint/sdk';

type Need = 'a number' | 'an integer' | 'a list';

const NEEDS = new Map<BinaryOperator, Need>([
  ...(['+', '-', '*', '/'] as const).map((operator) => [operator, 'a number'] as const),
  ...(['div', 'rem', 'band', 'bor', 'bxor', 'bsl', 'bsr'] as const).map(
    (operator) => [operator, 'an integer'] as const,
  ),
  ['++', 'a list'],
  ['--', 'a list'],
]);
const TYPES: Readonly<Record<Need, readonly string[]>> = {
  'a number': ['number', 'integer', 'float'],
  'an integer': ['number', 'integer'],
  'a list': ['list', 'string', 'cons'],
};

export default defineRule({
  docs: {
    summary: 'An operand is of a type that its operator refuses.',
    reason:
      'The operation raises whenever it runs. The compiler says so only when both operands are constants, and that ' +
      'case is left to it. Tests are left alone. The rule is wrong where the exception is what is wanted.',
    bad: `middle(List) -> (length(List) / 2) rem 2.`,
    good: `middle(List) -> (length(List) div 2) rem 2.`,
  },
  messages: {
    refused: ({ operator, need }: { operator: string; need: Need }) =>
      `'${operator}' needs ${need} here, so this always raises`,
  },
  create(context) {
    const { model, isTest, report } = context;
    if (isTest) return {};
    return {
      binaryOp({ operator, left, right, macro }) {
        const need = NEEDS.get(operator);
        if (need === undefined || macro || (context.role !== 'body' && context.role !== 'guard')) return;
        // Another build may define a macro otherwise.
        const isRefused = (operand: Expression): boolean => {
          const type = operand.macro ? undefined : typeOf(model.shapeOf(operand));
          return type !== undefined && !TYPES[need].includes(type);
        };
        // Anything may follow `++`, as the tail of an improper list.
        const refused = (operator === '++' ? [left] : [left, right]).find(isRefused);
        if (
          refused === undefined ||
          [left, right].every((operand) => model.shapeOf(operand).kind === 'constant')
        )
          return;
        report(refused, 'refused', { operator, need });
      },
    };
  },
});

function typeOf(shape: Shape): string | undefined {
  if (shape.kind === 'constant') return shape.term.type;
  if (shape.kind === 'type') return shape.type;
  return shape.kind === 'tuple' || shape.kind === 'cons' ? shape.kind : undefined;
}
