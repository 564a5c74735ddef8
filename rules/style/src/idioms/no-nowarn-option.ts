import { defineRule, type WrittenNodeOf } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A `-compile` attribute switches a warning off.',
    reason:
      'It also hides the mistakes that are made later. The rule is wrong where no code can satisfy every ' +
      'supported release, as with a function that only the newest deprecates.',
    bad: '-compile([nowarn_unused_vars]).\nping(From) -> pong.',
    good: 'ping(_From) -> pong.',
  },
  reads: 'written',
  messages: {
    silenced: ({ option }: { option: string }) => ({
      text: `${option} hides warnings of the compiler`,
      help: 'mend what it warns of',
    }),
  },
  create({ written, textOf, report }) {
    // An attribute's value is a term, which has no places.
    function check(node: WrittenNodeOf<'attribute' | 'unexpandedAttribute'>): void {
      const { name, start, end } = node;
      if (name !== 'compile' || !textOf(node).includes('nowarn_')) return;
      for (const token of written.tokens) {
        if (token.start >= end) break;
        const isOption = token.start > start && token.kind === 'atom' && token.text.startsWith('nowarn_');
        if (isOption) report(token, 'silenced', { option: token.text });
      }
    }
    return { attribute: check, unexpandedAttribute: check };
  },
});
