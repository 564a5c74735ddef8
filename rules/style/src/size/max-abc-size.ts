import { defineRule, formatName } from '@erlint/sdk';
import { optionsOf } from '../shared/schemas.js';
import { extraBranches, forEachOwnNode, LIKE_ELVIS } from './measure.js';

const CONDITIONS = new Set([
  'andalso',
  'orelse',
  'and',
  'or',
  '==',
  '/=',
  '=:=',
  '=/=',
  '<',
  '>',
  '=<',
  '>=',
]);

interface Size {
  readonly name: string;
  readonly matches: number;
  readonly calls: number;
  readonly conditions: number;
  readonly max: number;
}

export default defineRule({
  docs: {
    summary: 'A function does too much, by its numbers of matches, calls and conditions.',
    reason:
      'The ABC size is the square root of the sum of their squares. Unlike a count of lines, it does not depend on layout. Funs in the function do not count.',
    bad: `%%% options: { "max": 3 }
load(Path) -> Text = read(Path), Terms = parse(Text), check(Terms).`,
    good: `%%% options: { "max": 3 }
load(Path) -> check(read_terms(Path)).`,
  },
  reads: 'written',
  options: optionsOf({
    max: { description: 'The largest size allowed.', type: 'number', minimum: 0, default: 30 },
    likeElvis: LIKE_ELVIS,
  }),
  messages: {
    tooLarge: ({ name, matches, calls, conditions, max }: Size) => ({
      text: `${name} has an ABC size of ${Math.hypot(matches, calls, conditions).toFixed(1)}, and the limit is ${max}`,
      help: `matches: ${matches}, calls: ${calls}, conditions: ${conditions}`,
    }),
  },
  create: ({ options: { max, likeElvis }, report }) => ({
    function(definition) {
      let [matches, calls, conditions] = [0, 0, 0];
      forEachOwnNode(definition, likeElvis, (node) => {
        if (node.type === 'match') matches++;
        else if (node.type === 'call') calls++;
        else if (node.type === 'binaryOp' && CONDITIONS.has(node.operator)) conditions++;
        else conditions += extraBranches(node, likeElvis);
      });
      if (matches ** 2 + calls ** 2 + conditions ** 2 > max ** 2)
        report(definition, 'tooLarge', { name: formatName(definition), matches, calls, conditions, max });
    },
  }),
});
