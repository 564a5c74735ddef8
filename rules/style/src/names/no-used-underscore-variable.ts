import { defineRule, type WrittenNode, type WrittenNodeOf } from '@erlint/sdk';
import { renaming } from '../shared/rename.js';
import { flag, optionsOf } from '../shared/schemas.js';

export default defineRule({
  docs: {
    summary: 'A variable whose name starts with `_` is used.',
    reason:
      "The underscore tells the reader that the value is ignored. A macro's first argument is left alone, as it is often a pattern.",
    fix: 'drops the underscore, if its function clause uses no macro and has no name like the new one. It is safe where the variable is bound in one place.',
    bad: `double(_N) -> _N * 2.`,
    good: `double(N) -> N * 2.`,
  },
  reads: 'written',
  options: optionsOf({
    allowIdioms: flag(
      'Allow names that start with `__`, and uses in any argument of a macro, which one for debugging may drop.',
    ),
  }),
  messages: {
    used: ({ name }: { name: string }) => `${name} is used, though its name says that it is ignored`,
  },
  create(context) {
    /** By name, the mentions in the patterns of the current function clause. */
    const inPatterns = new Map<string, WrittenNodeOf<'var'>[]>();
    let uses: WrittenNodeOf<'var'>[] = [];
    const isAllowed = ({ name }: WrittenNodeOf<'var'>): boolean =>
      context.options.allowIdioms &&
      (name.startsWith('__') || context.ancestors.some(({ type }) => type === 'macroUse'));
    return {
      var(node) {
        if (!node.name.startsWith('_') || node.name === '_' || context.ancestors[0]?.type !== 'function')
          return;
        if (context.role === 'pattern')
          inPatterns.set(node.name, [...(inPatterns.get(node.name) ?? []), node]);
        else if (!isInFirstArgument(node, context.ancestors) && !isAllowed(node)) uses.push(node);
      },
      'clause:exit'(clause) {
        if (context.ancestors.length > 1) return;
        for (const use of uses) {
          const [binding, another] = inPatterns.get(use.name) ?? [];
          const fix =
            binding && renaming(binding, use.name.slice(1), [...context.ancestors, clause], !another);
          context.report(use, 'used', use, { fix });
        }
        inPatterns.clear();
        uses = [];
      },
    };
  },
});

function isInFirstArgument({ start }: WrittenNode, ancestors: readonly WrittenNode[]): boolean {
  const outer = ancestors.findLast(({ type }) => type === 'macroUse' || type === 'match');
  return outer?.type === 'macroUse' && start < (outer.args?.[0]?.end ?? 0);
}
