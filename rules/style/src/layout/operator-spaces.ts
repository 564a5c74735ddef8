import { defineRule, type Token } from '@erlint/sdk';
import { spanAt } from '../shared/edits.js';
import { optionsOf, strings } from '../shared/schemas.js';
import { isSign, type Gap } from './spacing.js';

const OPERATORS = '++ -- = + - * / =< < > >= == =:= /= =/= => := <- <= <:- <:= && || | :: -> ! ?='.split(' ');

/** Elsewhere than between two operands these are a sign, or a part of `name/1` or of a segment's type. */
const AMBIGUOUS = new Set(['+', '-', '*', '/']);

/** Beside these neighbours, `no-space` would take the space out again. */
const TAKES_NO_SPACE = { before: '(:#?', after: '),:.;' };

export default defineRule({
  docs: {
    summary: 'An operator or a separator lacks a space beside it.',
    reason: 'Spaces show where each operand ends, and keep `X=<<1>>` from reading as `X =< <1>>`.',
    fix: 'adds the space.',
    bad: `add(A,B)->A+B.`,
    good: `add(A, B) -> A + B.`,
  },
  reads: 'written',
  options: optionsOf({
    before: strings('The tokens that need a space before them.', OPERATORS),
    after: strings('The tokens that need a space after them.', [...OPERATORS, ',', ';']),
  }),
  messages: { missing: ({ side, token }: Gap) => `there is no space ${side} '${token}'` },
  create({ options, written, source, report }) {
    const [before, after] = [new Set(options.before), new Set(options.after)];
    const operations = new Set<number>();

    function check(token: Token, side: Gap['side']): void {
      const neighbour = source.text[side === 'before' ? token.start - 1 : token.end] ?? ' ';
      if (' \t\r\n'.includes(neighbour) || (AMBIGUOUS.has(token.text) && !operations.has(token.start)))
        return;
      const edits = [{ target: spanAt(token, side === 'before' ? token.start : token.end), text: ' ' }];
      // After a space, the `.` of `R#r.field` would end the form.
      const isWanted = token.text !== '.' && !TAKES_NO_SPACE[side].includes(neighbour);
      const fix = isWanted ? { title: 'Add a space', safe: true, edits } : undefined;
      report(token, 'missing', { side, token: token.text }, { fix });
    }
    return {
      binaryOp: ({ at }) => operations.add(at),
      'module:exit'() {
        for (const token of written.tokens) {
          if (!isSign(token)) continue;
          if (before.has(token.text)) check(token, 'before');
          if (after.has(token.text)) check(token, 'after');
        }
      },
    };
  },
});
