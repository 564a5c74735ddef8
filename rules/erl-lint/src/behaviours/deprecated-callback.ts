import { defineRule } from '@erlint/sdk';
import { behaviourCallbacks } from '../support/behaviours.js';
import { obsolete, saying } from '../support/obsolescence.js';

export default defineRule({
  docs: {
    summary: 'A callback that its OTP behaviour has deprecated.',
    reason: 'A later release may stop calling it.',
    bad: `-behaviour(gen_server).\n-export([format_status/2]).`,
    good: `-behaviour(gen_server).\n-export([format_status/1]).`,
  },
  level: 'warn',
  releases: { from: 27 },
  messages: {
    deprecated: saying('the callback ', 'is deprecated'),
    removed: saying('the callback ', 'is no longer called'),
  },
  compiler: {
    option: 'deprecated_callback',
    readsOptions: ['nowarn_behaviours'],
    descriptors: {
      deprecated: '{deprecated_callback,{Module,Name,Arity},"Advice"}',
      removed: '{removed_callback,{Module,Name,Arity},"Advice"}',
    },
  },
  create: ({ model, release, report }) => ({
    module() {
      for (const callback of behaviourCallbacks({ model, release })) {
        const obsolescence = release.obsoleteCallback(callback.module, callback.name, callback.arity);
        if (callback.exported && obsolescence !== undefined) {
          report(
            callback.attribute,
            obsolescence.status === 'removed' ? 'removed' : 'deprecated',
            obsolete(callback, obsolescence),
          );
        }
      }
    },
  }),
});
