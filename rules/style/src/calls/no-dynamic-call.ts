import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A call takes its module or function from a variable or a macro, outside a behaviour.',
    reason:
      'No tool can follow such a call. In a module with `-callback` attributes, those say what it reaches.',
    bad: `run(Module) -> Module:run().`,
    good: `-callback run() -> ok.
run(Module) -> Module:run().`,
  },
  reads: 'written',
  messages: {
    dynamic: () => ({
      text: 'this call is dynamic, and the module defines no callbacks',
      help: 'define a behaviour, or pass a fun',
    }),
  },
  create({ written, report }) {
    if (written.forms.some(({ type }) => type === 'callback')) return {};
    return {
      call(node) {
        if (node.callee.type !== 'remote') return;
        const { module, name } = node.callee;
        const isKnown = module.type === 'atom' || (module.type === 'macroUse' && module.name === 'MODULE');
        if (!isKnown || name.type !== 'atom') report(node, 'dynamic');
      },
    };
  },
});
