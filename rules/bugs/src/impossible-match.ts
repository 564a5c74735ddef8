import { atomIn, defineRule, type Expression, type Shape } from '@erlint/sdk';
import { possibilitiesOf } from './shared/known-results.js';

export default defineRule({
  docs: {
    summary: 'A pattern asks for what the expression never gives.',
    reason:
      'OTP\'s functions say "not found" in many ways: `false`, `error`, `undefined`, `none`. A clause for the wrong one ' +
      'never runs, and the case that it was for crashes or goes to the next clause. The rule knows the types of ' +
      'operators and BIFs, and the results of common functions of OTP. It is wrong where a test mocks such a function, ' +
      'or the code is for another runtime.',
    bad: `name(Id, Users) -> case lists:keyfind(Id, 1, Users) of undefined -> nobody; {_, Name} -> Name end.`,
    good: `name(Id, Users) -> case lists:keyfind(Id, 1, Users) of false -> nobody; {_, Name} -> Name end.`,
  },
  messages: { never: ({ fact }: { fact: string }) => `this pattern never matches: ${fact}` },
  create(context) {
    const { model, report } = context;

    function check(subject: Expression, patterns: readonly Expression[]): void {
      // Another build may define a macro otherwise.
      const asking = patterns.filter((pattern) => pattern.type !== 'var' && !pattern.macro);
      const known = asking.length > 0 && !subject.macro ? possibilitiesOf(subject, context) : undefined;
      if (known === undefined) return;
      const takes = (pattern: Expression, shape: Shape): boolean =>
        model.shapesAskedBy(pattern).every((asked) => model.fits(asked, shape) !== false);
      for (const pattern of asking) {
        if (known.shapes.some((shape) => takes(pattern, shape))) continue;
        const isSpare =
          isError(pattern) &&
          known.shapes.every(
            (shape) => shape.kind !== 'constant' || asking.some((other) => takes(other, shape)),
          );
        if (!isSpare) report(pattern, 'never', known);
      }
    }

    return {
      case({ subject, clauses, macro }) {
        if (!macro)
          check(
            subject,
            clauses.flatMap(({ patterns }) => patterns),
          );
      },
      match({ left, right }) {
        if (context.role === 'body') check(right, [left]);
      },
      maybeMatch: ({ left, right }) => check(right, [left]),
    };
  },
});

/** A clause for errors is a harmless habit, where the function's own word for failure has a clause too. */
function isError(pattern: Expression): boolean {
  return pattern.type === 'tuple' && atomIn(pattern.elements[0]) === 'error';
}
