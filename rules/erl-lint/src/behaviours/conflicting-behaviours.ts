import { defineRule, formatName, show, type Position, type QualifiedName } from '@erlint/sdk';
import { BEHAVIOUR_OPTIONS_FROM, behaviourCallbacks, type BehaviourCallback } from '../support/behaviours.js';
import { firstHere } from '../support/declarations.js';

interface Conflict extends QualifiedName, Position {
  readonly first: string;
}

export default defineRule({
  docs: {
    summary: 'Two behaviours of one module that want the same callback.',
    reason: 'One function can seldom keep both contracts.',
    bad: `-behaviour(gen_server).\n-behaviour(supervisor).`,
    good: `-behaviour(application).\n-behaviour(supervisor).`,
  },
  level: 'warn',
  messages: {
    conflict: ({ module, name, arity, first }: Conflict) =>
      `both ${show(first)} and ${show(module)} want the callback ${formatName({ name, arity })}`,
  },
  compiler: {
    option: 'conflicting_behaviours',
    optionFrom: BEHAVIOUR_OPTIONS_FROM,
    readsOptions: ['nowarn_behaviours'],
    descriptors: {
      conflict: [
        '{conflicting_behaviours,{Name,Arity},Module,{Line,Column},First}',
        '{conflicting_behaviours,{Name,Arity},Module,Line,First}',
      ],
    },
  },
  create: ({ model, release, report, positionOf }) => ({
    module() {
      if (model.behaviours.length < 2) return;
      const firstToWant = new Map<string, BehaviourCallback>();
      for (const callback of behaviourCallbacks({ model, release }).sort(byFile)) {
        if (callback.optional && !callback.exported) continue;
        const key = formatName({ name: callback.name, arity: callback.arity });
        const first = firstToWant.get(key) ?? callback;
        firstToWant.set(key, first);
        if (first.attribute === callback.attribute) continue;
        const conflict = { ...callback, ...positionOf(first.attribute), first: first.module };
        report(callback.attribute, 'conflict', conflict, firstHere(first.attribute));
      }
    },
  }),
});

/** The compiler orders the attributes by the name of their file before it looks at their place in it. */
function byFile({ attribute: left }: BehaviourCallback, { attribute: right }: BehaviourCallback): number {
  return Number(left.source.path > right.source.path) - Number(left.source.path < right.source.path);
}
