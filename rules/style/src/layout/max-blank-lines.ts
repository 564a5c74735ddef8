import { defineRule } from '@erlint/sdk';
import { limit, optionsOf } from '../shared/schemas.js';
import { isLayout, removing } from './text.js';

export default defineRule({
  docs: {
    summary: 'There are too many empty lines in a row.',
    reason: 'One sets things apart as well as several do.',
    fix: 'removes those beyond the limit, except in a string.',
    bad: `start() -> ok.\n\n\nstop() -> ok.`,
    good: `start() -> ok.\n\nstop() -> ok.`,
  },
  reads: 'text',
  options: optionsOf({ max: limit('The most empty lines in a row.', 1) }),
  messages: {
    tooMany: ({ count, max }: { count: number; max: number }) =>
      `${count} empty lines in a row, and the limit is ${max}`,
  },
  create(context) {
    const {
      options: { max },
      lines,
      source,
    } = context;
    let count = 0;
    return {
      line({ text, number, start: end }) {
        const [first, surplus] =
          count > max && text !== '' ? [lines[number - 1 - count], lines[number - 1 - count + max]] : [];
        if (first && surplus) {
          const removed = { source, start: surplus.start, end };
          const fix = isLayout(removed, context) ? removing('Remove the surplus', removed) : undefined;
          context.report({ source, start: first.start, end: end - 1 }, 'tooMany', { count, max }, { fix });
        }
        count = text === '' ? count + 1 : 0;
      },
    };
  },
});
