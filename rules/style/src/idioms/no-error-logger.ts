import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: '`error_logger` is called.',
    reason:
      'Since OTP 21 it only hands on to `logger`, which has levels, metadata and filters. The rule is wrong in ' +
      'code that manages the handlers that others still add to `error_logger`.',
    bad: 'warn(Reason) -> error_logger:warning_msg("lost: ~p", [Reason]).',
    good: 'warn(Reason) -> logger:warning("lost: ~p", [Reason]).',
  },
  messages: {
    called: () => ({
      text: 'error_logger is the old interface to logger',
      help: 'use logger, or its ?LOG_ macros',
    }),
  },
  create: ({ model, report }) => ({
    module() {
      for (const { module, via, node } of model.calls) {
        if (module === 'error_logger' && via !== 'local' && !node.macro) report(node, 'called');
      }
    },
  }),
});
