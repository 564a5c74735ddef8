import { defineRule, insertText } from 'erlint/sdk';

export default defineRule({
  docs: {
    summary: "A macro's parameter stands bare beside an operator.",
    reason: 'A macro pastes tokens, so `?DOUBLE(N + 1)` becomes `N + 1 * 2`.',
    fix: 'unsafe, as it changes what such a use means. Puts the parameter in parentheses.',
    bad: '-define(DOUBLE(X), X * 2).',
    good: '-define(DOUBLE(X), (X) * 2).',
  },
  messages: { bare: ({ name }: { name: string }) => `${name} needs parentheses beside an operator` },
  reads: 'written',
  create: ({ ancestors, written, report }) => ({
    var(node) {
      const [form] = ancestors;
      const isParameter = form?.type === 'define' && form.parameters?.some(({ name }) => name === node.name);
      const isOperand = ['binaryOp', 'unaryOp'].includes(ancestors.at(-1)?.type ?? '');
      if (!isParameter || !isOperand || written.parenthesesAround(node)) return;
      const edits = insertText(node, { before: '(', after: ')' });
      report(node, 'bare', node, { fix: { title: 'Add parentheses', safe: false, edits } });
    },
  }),
});
