import { defineRule, formatName, type NameArity } from '@erlint/sdk';
import { isListed } from '../support/options.js';

export default defineRule({
  docs: {
    summary: 'A function that no exported function leads to.',
    reason:
      'It is dead code, or its export is missing. `{nowarn_unused_function, [Name/Arity]}` exempts one.',
    bad: `-export([start/0]).\nstart() -> ok.\nstop() -> ok.`,
    good: `-export([start/0, stop/0]).\nstart() -> ok.\nstop() -> ok.`,
  },
  level: 'warn',
  messages: { unused: (unused: NameArity) => `function ${formatName(unused)} is never called` },
  compiler: {
    option: 'unused_function',
    readsOptions: ['{nowarn_unused_function, FAs}', 'export_all'],
    descriptors: { unused: '{unused_function,{Name,Arity}}' },
  },
  create: ({ model, report }) => ({
    function(node) {
      if (model.functions.get(node.name, node.arity)?.reachable === true) return;
      if (!isListed(model, 'nowarn_unused_function', node)) report(node, 'unused', node);
    },
  }),
});
