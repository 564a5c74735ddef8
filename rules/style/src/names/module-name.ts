import { defineRule } from '@erlint/sdk';
import { breachMessage, breachOf, conventionOptions, SNAKE_CASE } from './convention.js';

export default defineRule({
  docs: {
    summary: 'The name of a module or a header breaks the naming convention.',
    reason: 'Names that differ only in case collide on the file systems of macOS and Windows.',
    bad: `-module(httpClient).`,
    good: `-module(http_client).`,
  },
  reads: 'written',
  options: conventionOptions(SNAKE_CASE),
  messages: { breach: breachMessage('name') },
  create: ({ options, written, source, report }) => ({
    module() {
      const attribute = written.forms.find((form) => form.type === 'moduleAttribute');
      const name = attribute?.name ?? /([^\\/]*)\.[eh]rl$/.exec(source.path)?.[1];
      const breach = name === undefined || name.startsWith('?') ? undefined : breachOf(name, options);
      if (breach) report(attribute ?? source, 'breach', breach);
    },
  }),
});
