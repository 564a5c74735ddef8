import { defineRule } from '@erlint/sdk';
import type { Clause, Expression, ModuleContext, Node, ProposedFix } from '@erlint/sdk';
import { soleTestOf, twoWayCase, type TwoWay } from './shared/two-way.js';

interface Equality {
  readonly node: Expression;
  readonly value: Expression;
  readonly literal: Expression;
  readonly isNegated: boolean;
}

export default defineRule({
  docs: {
    summary: 'A branch is taken on whether a value equals a literal, which a pattern tells at once.',
    reason: 'Each clause then shows the value that it is for, where it showed `true` or `false`.',
    fix: 'unsafe, as the compiled code may differ. Matches the value, in a `case`.',
    bad: 'next(Mode) -> case Mode =:= idle of true -> wait; false -> work end.',
    good: 'next(Mode) -> case Mode of idle -> wait; _ -> work end.',
  },
  messages: {
    compared: ({ literal }: { literal: string }) => ({
      text: `this compares with ${literal} only to branch on the result`,
      help: `write a case with a clause for ${literal}`,
    }),
  },
  create(context) {
    function report({ node, literal }: Equality, fix?: ProposedFix): void {
      context.report(node, 'compared', { literal: context.textOf(literal) }, { fix });
    }
    return {
      case(node) {
        const equality = equalityIn(node.subject, context);
        const branches = equality && twoWayCase(node);
        if (equality && branches) report(equality, matching(equality, branches, context));
      },
      if(node) {
        const equality = equalityIn(soleTestOf(node), context);
        // Anything else may fail in the guard, where a case would raise.
        if (equality?.value.type === 'var') report(equality);
      },
    };
  },
});

function equalityIn(
  node: Expression | undefined,
  { evaluate, resolveCall }: ModuleContext,
): Equality | undefined {
  if (node?.type !== 'binaryOp' || node.macro) return undefined;
  const { operator, left, right } = node;
  const [value, literal] = isLiteral(right) ? [left, right] : [right, left];
  // `==` also takes a float for an integer, and a pattern does not.
  const operators = hasNumber(literal) ? ['=:=', '=/='] : ['=:=', '=/=', '==', '/='];
  if (!operators.includes(operator) || !isLiteral(literal) || evaluate(value)) return undefined;
  // There the list itself is to be matched, not its length.
  if (value.type === 'call' && resolveCall(value)?.name === 'length') return undefined;
  return { node, value, literal, isNegated: operator.includes('/') };
}

function isLiteral(node: Node): boolean {
  if (node.macro) return false;
  if (node.type === 'list' || node.type === 'tuple')
    return !('tail' in node && node.tail) && node.elements.every(isLiteral);
  if (node.type !== 'binary') return ['atom', 'integer', 'char', 'string'].includes(node.type);
  return node.segments.every(
    ({ value, size, specifiers }) =>
      value.type === 'string' && isLiteral(value) && !size && specifiers.length === 0,
  );
}

function hasNumber(literal: Node): boolean {
  return 'elements' in literal
    ? literal.elements.some(hasNumber)
    : literal.type !== 'atom' && literal.type !== 'binary';
}

function matching(
  { node, value, literal, isNegated }: Equality,
  { first, second, isTrueFirst }: TwoWay,
  { textOf }: ModuleContext,
): ProposedFix | undefined {
  const { source } = node;
  const [equal, other] = isTrueFirst === isNegated ? [second, first] : [first, second];
  const [opening, between] = [
    source.text.slice(node.end, first.start),
    source.text.slice(first.end, second.start),
  ];
  // A comment above a clause would stay behind when the clauses change places.
  if ((textOf(node) + (equal === first ? '' : opening + between)).includes('%')) return undefined;
  const withPattern = (pattern: string, { patterns: [old], start, end }: Clause): string =>
    source.text.slice(start, old?.start) + pattern + source.text.slice(old?.end, end);
  const text =
    textOf(value) + opening + withPattern(textOf(literal), equal) + between + withPattern('_', other);
  return {
    title: 'Match the value',
    safe: false,
    edits: [{ target: { source, start: node.start, end: second.end }, text }],
  };
}
