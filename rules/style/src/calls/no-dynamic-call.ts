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
  create({ written, ancestors, report }) {
    if (written.forms.some(({ type }) => type === 'callback')) return {};
    return {
      remote(node) {
        const { module, name } = node;
        const isKnown = module.type === 'atom' || (module.type === 'macroUse' && module.name === 'MODULE');
        if (isKnown && name.type === 'atom') return;
        const parent = ancestors.at(-1);
        if (parent?.type === 'call' && parent.callee === node) report(parent, 'dynamic');
        // In `m:?NAME(X)` the macro may have taken the arguments.
        else if (name.type === 'macroUse' && name.args) report(node, 'dynamic');
      },
    };
  },
});
