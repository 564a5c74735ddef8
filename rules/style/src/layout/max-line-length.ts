import { defineRule } from '@erlint/sdk';
import { choice, flag, limit, optionsOf } from '../shared/schemas.js';

/** Up to a `%` that is in no string, quoted atom or character of this line. */
const CODE = /^(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\$\\?.|[^%])*/;

export default defineRule({
  docs: {
    summary: 'A line is too long.',
    reason: 'Long lines are hard to read side by side, as in a review.',
    bad: `%%% options: { "max": 30 }
greeting() -> "Hello, and welcome back".`,
    good: `%%% options: { "max": 30 }
greeting() ->
    "Hello, and welcome back".`,
  },
  reads: 'text',
  options: optionsOf({
    max: limit('The most characters in a line.', 100),
    skipComments: choice('Which comments do not count: none, those that have a line to themselves, or all.', [
      'none',
      'whole-line',
      'all',
    ]),
    allowUnbroken: flag('Whether a line may run over if it has no space past the limit, as with a URL.'),
  }),
  messages: {
    tooLong: ({ length, max }: { length: number; max: number }) =>
      `this line has ${length} characters, and the limit is ${max}`,
  },
  create: ({ options: { max, skipComments, allowUnbroken }, report }) => ({
    line({ source, start, text }) {
      if (text.length <= max || (skipComments !== 'none' && /^\s*%/.test(text))) return;
      const counted = skipComments === 'all' ? (CODE.exec(text)?.[0] ?? text).trimEnd() : text;
      const characters = [...counted];
      const excess = characters.slice(max).join('');
      if (excess === '' || (allowUnbroken && !excess.includes(' '))) return;
      const end = start + counted.length;
      report({ source, start: end - excess.length, end }, 'tooLong', { length: characters.length, max });
    },
  }),
});
