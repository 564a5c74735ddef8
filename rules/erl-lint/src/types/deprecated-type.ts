import { defineRule } from '@erlint/sdk';
import { obsolete, saying } from '../support/obsolescence.js';

export default defineRule({
  docs: {
    summary: 'A type that OTP has deprecated.',
    reason: 'A later release may remove it.',
    bad: `-type seed() :: ssl:prf_random().`,
    good: `-type seed() :: client_random | server_random.`,
  },
  level: 'warn',
  messages: { deprecated: saying('the type ', 'is deprecated') },
  compiler: {
    option: 'deprecated_type',
    descriptors: { deprecated: '{deprecated_type,{Module,Name,Arity},"Advice"}' },
  },
  create: ({ model, release, report }) => ({
    module() {
      for (const use of model.typeUses) {
        const obsolescence =
          use.node.type === 'remoteType' && release.obsoleteType(use.module, use.name, use.arity);
        if (obsolescence && obsolescence.status === 'deprecated')
          report(use.node, 'deprecated', obsolete(use, obsolescence));
      }
    },
  }),
});
