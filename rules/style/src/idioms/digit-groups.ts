import { defineRule } from '@erlint/sdk';

const UNDERSCORES_FROM = 23;

export default defineRule({
  docs: {
    summary: 'A long integer has no underscores, or an integer has them in odd places.',
    reason:
      'A missing or extra zero is hard to see. Decimal digits go in threes. Those of another base go in groups of ' +
      'any one size, and need them from nine digits. The rule is wrong about a number that is no quantity, such as ' +
      'a date or an identifier. It is silent in a project that supports a release before OTP 23.',
    fix: "groups the digits. It is unsafe in a macro's argument, which the macro may quote.",
    bad: 'limit() -> 10000000.',
    good: 'limit() -> 10_000_000.',
  },
  reads: 'written',
  options: {
    type: 'object',
    additionalProperties: false,
    properties: {
      minDigits: {
        description: 'The fewest decimal digits that need groups.',
        type: 'integer',
        minimum: 4,
        default: 7,
      },
    },
  },
  messages: {
    ungrouped: ({ grouped }: { grouped: string }) => `this is easier to read as ${grouped}`,
  },
  create: ({ options, oldestRelease, ancestors, textOf, report }) => ({
    integer(node) {
      if (node.end - node.start < 3 || oldestRelease < UNDERSCORES_FROM) return;
      const [, base = '', written] = /^(\d+#)?(\w+)$/.exec(textOf(node)) ?? [];
      if (written === undefined) return;
      const digits = written.replaceAll('_', '');
      if (digits === written && digits.length < (base ? 9 : options.minDigits)) return;
      const sizeAsWritten = written.length - written.lastIndexOf('_') - 1;
      if (digits !== written && written === inGroups(digits, base ? sizeAsWritten : 3)) return;

      const grouped = base + inGroups(digits, base ? 4 : 3);
      const safe = ancestors.every(({ type }) => type !== 'macroUse');
      report(
        node,
        'ungrouped',
        { grouped },
        { fix: { title: `Write ${grouped}`, safe, edits: [{ target: node, text: grouped }] } },
      );
    },
  }),
});

function inGroups(digits: string, size: number): string {
  return [...digits]
    .map((digit, index) => (index > 0 && (digits.length - index) % size === 0 ? `_${digit}` : digit))
    .join('');
}
