import { defineRule } from '@erlint/sdk';
import { CLASH_MESSAGES, bifClashes } from '../support/imports.js';
import { refusesBifClashWarning } from '../support/options.js';

export default defineRule({
  docs: {
    summary: 'A local or imported function that has the name of one of the oldest BIFs.',
    reason: 'Such a call once meant the BIF, so the compiler will not guess.',
    bad: `size(_) -> 0.\nf() -> size({}).`,
    good: `-compile({no_auto_import, [size/1]}).\nsize(_) -> 0.\nf() -> size({}).`,
  },
  level: 'error',
  releases: { until: 27 },
  messages: CLASH_MESSAGES,
  compiler: {
    readsOptions: ['{nowarn_bif_clash, FAs}', 'no_auto_import', '{no_auto_import, FAs}'],
    descriptors: {
      call: '{call_to_redefined_old_bif,{Name,Arity}}',
      import: '{redefine_old_bif_import,{Name,Arity}}',
    },
  },
  create: (context) => ({
    module() {
      if (refusesBifClashWarning(context.model)) return;
      for (const clash of bifClashes(context)) {
        if (context.release.isOldBif(clash.name, clash.arity)) context.report(clash.node, clash.kind, clash);
      }
    },
  }),
});
