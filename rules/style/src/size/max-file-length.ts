import { defineRule } from '@erlint/sdk';
import { flag, limit, optionsOf } from '../shared/schemas.js';
import { countLines, tooLong, WHAT_COUNTS } from './length.js';

export default defineRule({
  docs: {
    summary: 'A module or a header has too many lines.',
    reason: 'A long module most often has several jobs.',
    bad: `%%% options: { "max": 2 }
-module(m).
start() -> ok.
stop() -> ok.`,
    good: `%%% options: { "max": 2 }
-module(m).
start() -> ok.`,
  },
  reads: 'written',
  options: optionsOf({
    max: limit('The most lines allowed.', 500),
    ...WHAT_COUNTS,
    countDocs: flag('Whether `-doc` and `-moduledoc` count.'),
  }),
  messages: { tooLong },
  create: ({ options, written, source, textOf, report }) => ({
    module() {
      let lines = countLines(source.text.replace(/[\r\n]+$/, ''), options);
      for (const form of options.countDocs ? [] : written.forms) {
        if (
          (form.type === 'attribute' || form.type === 'unexpandedAttribute') &&
          (form.name === 'doc' || form.name === 'moduledoc')
        )
          lines -= countLines(textOf(form), options);
      }
      if (lines > options.max) report(source, 'tooLong', { what: 'this file', lines, max: options.max });
    },
  }),
});
