import { defineRule, show } from '@erlint/sdk';
import { ownFile } from '../support/declarations.js';

export default defineRule({
  docs: {
    summary: 'A native record that is defined in a header.',
    reason:
      'Every module that includes it gets a record of its own, and their values do not match. Export it from one module instead.',
    bad: `-module(m).\n-include("point.hrl").\n%%% --- point.hrl\n-record #point{x, y}.`,
    good: `-module(m).\n-import_record(geo, [point]).`,
  },
  level: 'warn',
  releases: { from: 29 },
  messages: {
    inHeader: ({ name }: { name: string }) => `the native record #${show(name)} is defined in a header`,
  },
  compiler: { option: 'native_record_header', descriptors: { inHeader: '{native_record_header,Name}' } },
  create: ({ model, report }) => ({
    module() {
      const file = ownFile(model);
      if (file === undefined) return;
      for (const { name, definition } of model.records.values()) {
        if (definition.native && definition.source.path !== file) report(definition, 'inHeader', { name });
      }
    },
  }),
});
