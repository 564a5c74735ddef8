import { defineRule } from '@erlint/sdk';
import { optionsOf, regex } from '../shared/schemas.js';
import { breachMessage, breachOf, conventionOptions, SNAKE_CASE } from './convention.js';

const EXCEPTION_CLASSES = ['error', 'exit', 'throw'];
/** There an atom names something, which is judged where it is defined. */
const REFERENCES = ['remote', 'remoteFun', 'remoteType'];

export default defineRule({
  docs: {
    summary: 'An atom breaks the naming convention.',
    reason: 'A misspelt atom is no error, so it helps when there is only one way to spell each.',
    bad: `state() -> notConnected.`,
    good: `state() -> not_connected.`,
  },
  reads: 'written',
  options: optionsOf({
    ...conventionOptions(SNAKE_CASE).properties,
    quotedPattern: { ...regex('What the text of a quoted atom must match.'), default: '.*' },
    quotedForbidden: regex('What the text of a quoted atom must not match.'),
  }),
  messages: { breach: breachMessage('atom') },
  create({ options, ancestors, textOf, report }) {
    const forQuoted = { pattern: options.quotedPattern, forbidden: options.quotedForbidden };
    return {
      atom(node) {
        const text = textOf(node);
        const breach = text.startsWith("'")
          ? breachOf(text.slice(1, -1), forQuoted)
          : breachOf(text, options);
        if (!breach || EXCEPTION_CLASSES.includes(text)) return;
        const parent = ancestors.at(-1);
        const isReference =
          parent?.type === 'call' ? parent.callee === node : REFERENCES.includes(parent?.type ?? '');
        if (!isReference) report(node, 'breach', { ...breach, name: text });
      },
    };
  },
});
