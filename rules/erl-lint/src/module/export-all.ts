import { defineRule, flattenTerm, isAtom } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: '`-compile(export_all)`.',
    reason: 'It hides which functions are the interface, and no function can be found unused.',
    bad: `-compile(export_all).\nstart() -> ok.`,
    good: `-export([start/0]).\nstart() -> ok.`,
  },
  level: 'warn',
  messages: {
    exportAll: () => ({ text: 'export_all exports every function', help: 'list the public ones in -export' }),
  },
  compiler: { option: 'export_all', descriptors: { exportAll: 'export_all' } },
  create: ({ model, report }) => ({
    module() {
      for (const attribute of model.attributes('compile')) {
        if (flattenTerm(attribute.value).some((option) => isAtom(option, 'export_all')))
          report(attribute, 'exportAll');
      }
    },
  }),
});
