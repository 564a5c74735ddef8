import { defineRule } from '@erlint/sdk';
import { replacing, spanAt } from '../shared/edits.js';

export default defineRule({
  docs: {
    summary: 'A generator passes over what does not match its pattern.',
    reason: 'With `<:-` or `<:=`, an element of an unexpected shape is an error rather than lost.',
    fix: 'unsafe. Makes the generator strict, unless the project supports a release before OTP 28.',
    bad: `names(Users) -> [Name || {user, Name} <- Users].`,
    good: `names(Users) -> [Name || {user, Name} <:- Users].`,
  },
  reads: 'written',
  releases: { from: 28 },
  messages: {
    relaxed: ({ strict }: { strict: string }) => ({
      text: 'this generator is not strict',
      help: `use '${strict}', unless the pattern is meant as a filter`,
    }),
  },
  create: ({ oldestRelease, report }) => ({
    generator(node) {
      if (node.strict) return;
      const strict = node.kind === 'binary' ? '<:=' : '<:-';
      report(
        node,
        'relaxed',
        { strict },
        { fix: oldestRelease >= 28 ? replacing(spanAt(node, node.at, 2), strict, 'unsafe') : undefined },
      );
    },
  }),
});
