import { defineRule, formatName } from '@erlint/sdk';
import { adding } from '../support/fixes.js';
import { CLASH_MESSAGES, bifClashes } from '../support/imports.js';

export default defineRule({
  docs: {
    summary: 'A local or imported function that has the name of an auto-imported BIF.',
    reason: 'A reader takes the call for the BIF, and it is not.',
    fix: "unsafe. Adds `no_auto_import`, which says that the module's own function is meant.",
    bad: `max(A, _) -> A.\nf() -> max(1, 2).`,
    good: `-compile({no_auto_import, [max/2]}).\nmax(A, _) -> A.\nf() -> max(1, 2).`,
  },
  level: 'warn',
  messages: CLASH_MESSAGES,
  compiler: {
    option: 'bif_clash',
    readsOptions: ['{nowarn_bif_clash, FAs}', 'no_auto_import', '{no_auto_import, FAs}'],
    descriptors: {
      call: '{call_to_redefined_bif,{Name,Arity}}',
      import: '{redefine_bif_import,{Name,Arity}}',
    },
  },
  create: (context) => ({
    module() {
      for (const clash of bifClashes(context)) {
        if (context.release.isOldBif(clash.name, clash.arity)) continue;
        const fix = adding(`-compile({no_auto_import, [${formatName(clash)}]}).`, context);
        context.report(clash.node, clash.kind, clash, { fix });
      }
    },
  }),
});
