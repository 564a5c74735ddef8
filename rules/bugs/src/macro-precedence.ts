import { defineRule } from '@erlint/sdk';
import type { MacroUse, ProposedFix, Span } from '@erlint/sdk';
import { ownSources } from './shared/headers.js';
import { MacroTokens, type Regrouping } from './shared/macro-tokens.js';

export default defineRule({
  docs: {
    summary: "A macro's body or argument is regrouped by the operator beside it.",
    reason:
      'Macros paste text. With `-define(SIZE, 8 + 4)`, `?SIZE * 2` is 16, and with `-define(TWICE(X), X * 2)`, ' +
      '`?TWICE(N + 1)` is `N + 2`. The rule is silent where either grouping gives the same value. ' +
      'It is wrong where the code relies on the regrouping.',
    fix: "unsafe, as it changes the value. Puts parentheses round the macro's use, or round its parameter.",
    bad: `-define(HEADER, 8 + 4).\nbits() -> ?HEADER * 8.`,
    good: `-define(HEADER, (8 + 4)).\nbits() -> ?HEADER * 8.`,
  },
  messages: {
    body: ({ name, inner, outer }: Regrouping & { name: string }) => ({
      text: `'${outer}' takes only one operand of the '${inner}' in ?${name}`,
      help: `put the body of ?${name} in parentheses`,
    }),
    argument: ({ name, parameter, inner, outer }: Regrouping & { name: string; parameter: string }) => ({
      text: `the '${outer}' in ?${name} takes only one operand of this '${inner}'`,
      help: `put ${parameter} in parentheses in the body of ?${name}`,
    }),
  },
  create: (context) => ({
    module() {
      const { written, textOf, report } = context;
      const isOwn = ownSources(context);
      const macros = new MacroTokens(written);
      const bracketing = (target: Span): ProposedFix => ({
        title: `Put ${textOf(target)} in parentheses`,
        safe: false,
        edits: [{ target, text: `(${textOf(target)})` }],
      });

      function check(use: MacroUse): void {
        const { name, definition } = use;
        if (definition === undefined) return;
        const related = [{ target: definition, message: 'defined here' }];
        const regrouping = macros.regrouping(definition.body, use);
        if (regrouping) report(use, 'body', { name, ...regrouping }, { related, fix: bracketing(use) });

        for (const { argument, parameter } of macros.substitutions(use, definition)) {
          const inside = macros.regrouping(argument, parameter);
          if (inside === undefined) continue;
          report(
            argument,
            'argument',
            { name, parameter: parameter.text, ...inside },
            { related, fix: bracketing(parameter) },
          );
          return;
        }
      }

      for (const use of written.macroUses) if (isOwn(use.source)) check(use);
    },
  }),
});
