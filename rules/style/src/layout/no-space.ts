import { defineRule, type Token } from '@erlint/sdk';
import { optionsOf, strings } from '../shared/schemas.js';
import { closingGap, isSign, type Gap } from './spacing.js';

/** Any other token may begin a line, as `,` and `)` do in some styles. */
const NEVER_FIRST = [':', '.', ';'];

export default defineRule({
  docs: {
    summary: 'There is a space beside a token that takes none.',
    reason:
      'Code that is spaced in one way is easier to read and to search. Indentation counts only before `:`, `.` and `;`.',
    fix: 'removes the space, unless it is indentation or comes before a comment.',
    bad: `total(Items) -> lists : sum( Items ) .`,
    good: `total(Items) -> lists:sum(Items).`,
  },
  reads: 'written',
  options: optionsOf({
    before: strings('The tokens that take no space before them.', [')', ',', ':', '.', ';']),
    after: strings('The tokens that take no space after them.', ['(', ':', '#', '?']),
  }),
  messages: { space: ({ side, token }: Gap) => `there is a space ${side} '${token}'` },
  create: ({ options, written, source, report }) => ({
    module() {
      const { tokens } = written;
      const [before, after] = [new Set(options.before), new Set(options.after)];
      tokens.forEach((token, index) => {
        if (!isSign(token)) return;
        if (source.text[token.start - 1] === ' ' && before.has(token.text) && !mayBeIndented(token))
          report(
            token,
            'space',
            { side: 'before', token: token.text },
            { fix: closingGap(tokens[index - 1], token) },
          );
        if (source.text[token.end] === ' ' && after.has(token.text))
          report(
            token,
            'space',
            { side: 'after', token: token.text },
            { fix: closingGap(token, tokens[index + 1]) },
          );
      });
    },
  }),
});

function mayBeIndented({ source, start, text }: Token): boolean {
  let from = start;
  while (source.text[from - 1] === ' ' || source.text[from - 1] === '\t') from--;
  return (from === 0 || source.text[from - 1] === '\n') && !NEVER_FIRST.includes(text);
}
