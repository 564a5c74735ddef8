import { defineRule } from '@erlint/sdk';
import { exportedFunctions } from '../shared/forms.js';
import { limit, optionsOf } from '../shared/schemas.js';

export default defineRule({
  docs: {
    summary: 'A module exports too many functions.',
    reason: 'A module that offers everything ends up a dependency of everything.',
    bad: `%%% options: { "max": 2 }
-export([start/0, stop/0, format_date/1]).`,
    good: `%%% options: { "max": 2 }
-export([start/0, stop/0]).`,
  },
  reads: 'written',
  options: optionsOf({ max: limit('The most exports allowed.', 25) }),
  messages: {
    tooMany: ({ count, max }: { count: number; max: number }) =>
      `this module exports ${count} functions, and the limit is ${max}`,
  },
  create: ({ options: { max }, written, source, report }) => ({
    module() {
      const count = exportedFunctions(written).size;
      if (count > max)
        report(written.forms.find(({ type }) => type === 'moduleAttribute') ?? source, 'tooMany', {
          count,
          max,
        });
    },
  }),
});
