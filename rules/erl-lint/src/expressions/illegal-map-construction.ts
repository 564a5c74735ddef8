import { defineRule } from '@erlint/sdk';
import { replacing } from '../support/fixes.js';

export default defineRule({
  docs: {
    summary: '`:=` in a map that is being built.',
    reason: '`:=` replaces the value of a key that exists, and a new map has none.',
    fix: 'unsafe. Writes `=>`, though an update of some map may have been meant.',
    bad: `new() -> #{count := 0}.`,
    good: `new() -> #{count => 0}.`,
  },
  level: 'error',
  messages: {
    inMap: () => ({ text: 'a new map has no key for := to update', help: 'use =>' }),
    inComprehension: () => ({ text: 'a map comprehension has no key for := to update', help: 'use =>' }),
  },
  compiler: {
    descriptors: { inMap: 'illegal_map_construction', inComprehension: 'illegal_map_exact_in_comprehension' },
  },
  create: (context) => ({
    mapField(node) {
      if (node.operator !== ':=' || context.role === 'pattern') return;
      const parent = context.ancestors.at(-1);
      const operator = node.macro
        ? undefined
        : { source: node.source, start: node.at, end: node.at + ':='.length };
      const details = { fix: replacing(operator, '=>', false) };
      if (parent?.type === 'map') context.report(node, 'inMap', undefined, details);
      else if (parent?.type === 'mapComprehension')
        context.report(node, 'inComprehension', undefined, details);
    },
  }),
});
