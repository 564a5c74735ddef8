import { defineRule } from '@erlint/sdk';
import { obsolete, saying } from '../support/obsolescence.js';

export default defineRule({
  docs: {
    summary: 'A type that OTP has removed.',
    reason: 'Dialyzer takes an unknown type for `any()`, and so checks nothing there.',
    bad: `-type line() :: erl_scan:line().`,
    good: `-type line() :: erl_anno:line().`,
  },
  level: 'warn',
  messages: { removed: saying('the type ', 'has been removed from OTP') },
  compiler: { descriptors: { removed: '{removed_type,{Module,Name,Arity},"Advice"}' } },
  create: ({ model, release, report }) => ({
    module() {
      for (const use of model.typeUses) {
        const obsolescence =
          use.node.type === 'remoteType' && release.obsoleteType(use.module, use.name, use.arity);
        if (obsolescence && obsolescence.status === 'removed')
          report(use.node, 'removed', obsolete(use, obsolescence));
      }
    },
  }),
});
