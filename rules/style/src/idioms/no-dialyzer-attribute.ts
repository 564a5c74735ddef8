import { defineRule, type WrittenNodeOf } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A file has a `-dialyzer` attribute.',
    reason:
      'It hides every warning of its kind, those that come later too. The rule is for a team that mends the code ' +
      'or the spec, and gives a reason in a suppression comment where it cannot.',
    bad: '-dialyzer({nowarn_function, stop/0}).\nstop() -> exit(normal).',
    good: '-spec stop() -> no_return().\nstop() -> exit(normal).',
  },
  reads: 'written',
  messages: {
    present: () => ({ text: 'this changes what Dialyzer reports', help: 'mend the code or its spec' }),
  },
  create({ report }) {
    function check(node: WrittenNodeOf<'attribute' | 'unexpandedAttribute'>): void {
      if (node.name === 'dialyzer') report(node, 'present');
    }
    return { attribute: check, unexpandedAttribute: check };
  },
});
