import { defineRule } from '@erlint/sdk';
import { replacing, spanAt } from '../shared/edits.js';
import { choice, optionsOf } from '../shared/schemas.js';

const TOP_TYPES = ['term', 'any'] as const;

export default defineRule({
  docs: {
    summary: '`any()` where the project writes `term()`, or the reverse.',
    reason: 'They are one type, and two names suggest a difference.',
    fix: 'writes the other.',
    bad: `-type key() :: any().`,
    good: `-type key() :: term().`,
  },
  reads: 'written',
  options: optionsOf({ prefer: choice('The name to use.', TOP_TYPES) }),
  messages: {
    other: ({ name, prefer }: { name: string; prefer: string }) =>
      `${name}() is written ${prefer}() in this project`,
  },
  create({ options: { prefer }, written, source, ancestors, report }) {
    const name = prefer === 'term' ? 'any' : 'term';
    const isRedefined = written.forms.some(
      (form) =>
        form.type === 'typeDefinition' &&
        form.parameters.length === 0 &&
        (form.name === name || form.name === prefer),
    );
    return {
      namedType(node) {
        if (node.name !== name || node.args.length > 0 || isRedefined) return;
        // A macro's body may be meant as a call.
        const fix = replacing(
          spanAt(node, node.start, name.length),
          prefer,
          ancestors[0]?.type === 'define' ? 'unsafe' : 'safe',
        );
        report(
          node,
          'other',
          { name, prefer },
          { fix: source.text.startsWith(name, node.start) ? fix : undefined },
        );
      },
    };
  },
});
