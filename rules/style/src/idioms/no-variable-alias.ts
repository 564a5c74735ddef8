import { defineRule, isUsedOutOfSight } from '@erlint/sdk';
import type { Binding, Match, ModuleContext, Occurrence, ProposedFix, Variable } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A variable is bound to another, and so is only a second name for it.',
    reason:
      'The reader has two names to follow for one value. The rule is wrong where the second name says what ' +
      'the value is for, as in `Default = Timeout`.',
    fix: 'unsafe, as the name may be there for the reader. Uses the first name throughout.',
    bad: 'stop(State) -> NewState = State, {stop, normal, NewState}.',
    good: 'stop(State) -> {stop, normal, State}.',
  },
  messages: {
    alias: ({ alias, original }: { alias: string; original: string }) =>
      `${alias} is only another name for ${original}`,
  },
  create(context) {
    const { model } = context;
    let mentions: Map<Binding, Occurrence[]> | undefined;
    return {
      match(node) {
        const { left, right } = node;
        if (left.type !== 'var' || right.type !== 'var' || context.role !== 'body') return;
        if (left.name.startsWith('_') || model.isValueUsed(node)) return;
        // A macro may come to its argument in this build alone.
        if (context.textOf(node).includes('?')) return;
        const [binding] = model.bindingsOf(left);
        if (binding?.node !== left) return;
        const uses = (mentions ??= byBinding(model.occurrences)).get(binding) ?? [];
        // Where branches bind the name, each to something else, it is needed.
        if (uses.length === 0 || uses.some(({ bindings }) => bindings.length > 1)) return;
        const fix = isUsedOutOfSight(left.name, context) ? undefined : inlining(node, right, uses, context);
        context.report(node, 'alias', { alias: left.name, original: right.name }, { fix });
      },
    };
  },
});

function byBinding(occurrences: readonly Occurrence[]): Map<Binding, Occurrence[]> {
  const mentions = new Map<Binding, Occurrence[]>();
  for (const occurrence of occurrences) {
    for (const binding of occurrence.bindings) {
      const known = mentions.get(binding);
      if (known) known.push(occurrence);
      else mentions.set(binding, [occurrence]);
    }
  }
  return mentions;
}

function inlining(
  { source, start, end }: Match,
  original: Variable,
  uses: readonly Occurrence[],
  { model }: ModuleContext,
): ProposedFix | undefined {
  const separator = /^\s*,\s*(?![\s%])/.exec(source.text.slice(end))?.[0];
  const bindings = model.bindingsOf(original);
  const isHidden = model.bindings.some(({ shadows }) => shadows?.some((hidden) => bindings.includes(hidden)));
  if (separator === undefined || isHidden) return undefined;
  const removal = { target: { source, start, end: end + separator.length }, text: '' };
  const renamings = uses.map(({ node }) => ({ target: node, text: original.name }));
  return { title: `Use ${original.name}`, safe: false, edits: [removal, ...renamings] };
}
