import { defineRule, type Clause } from '@erlint/sdk';
import { compilerSees, shadows } from './shared/shadows.js';

/** A clause is held against this many before it, as generated functions have thousands. */
const REACH = 40;

export default defineRule({
  docs: {
    summary: 'A clause never runs, because one before it takes all that it would.',
    reason:
      'The compiler sees this only in simple cases, and those are left to it. It misses repeated guards, a type test ' +
      'before a literal of that type, and many patterns of maps, binaries and several arguments. ' +
      'The rule is silent on clauses with macros, whose values another build may change.',
    bad: `text(Name) when is_atom(Name) -> atom_to_list(Name);\ntext(undefined) -> "".`,
    good: `text(undefined) -> "";\ntext(Name) when is_atom(Name) -> atom_to_list(Name).`,
  },
  messages: {
    shadowed: ({ line }: { line: number }) => ({
      text: `this clause never runs, as the one on line ${line} takes all that it would`,
      help: 'move it above that one, or remove it',
    }),
  },
  create(context) {
    const { model, positionOf, report } = context;

    function check({ clauses }: { readonly clauses: readonly Clause[] }): void {
      clauses.forEach((later, index) => {
        for (let at = Math.max(0, index - REACH); at < index; at++) {
          const earlier = clauses[at];
          if (earlier === undefined || !shadows(earlier, later, context)) continue;
          const between = clauses.slice(at + 1, index);
          if (hasMacro(earlier) || hasMacro(later) || compilerSees(earlier, later, between, model)) return;
          const related = [{ target: earlier, message: 'this one comes first' }];
          report(later, 'shadowed', positionOf(earlier), { related });
          return;
        }
      });
    }

    return { function: check, fun: check, case: check, if: check, receive: check, try: check, else: check };
  },
});

function hasMacro({ source, start, body, macro }: Clause): boolean {
  return macro !== undefined || /(?<!\$)\?\w/.test(source.text.slice(start, body[0]?.start));
}
