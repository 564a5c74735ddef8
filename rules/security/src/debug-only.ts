import { defineRule, formatName, type QualifiedName } from '@erlint/sdk';
import { atomOf, visitingOptions } from './shared/options.js';
import { sinksIn } from './shared/sinks.js';

const GUIDE = 'OTP secure coding, MSC-007';
const DEBUG_ONLY = [
  [
    'erlang',
    ['list_to_pid', 'list_to_port', 'list_to_ref'],
    'keep the term itself, or look it up by a key of your own',
  ],
  ['erlang', ['suspend_process'], 'ask the process to wait, as sys:suspend/1 does'],
  ['sys', ['replace_state'], 'give the process a call that makes the change'],
  [
    'erts_debug',
    ['get_internal_state', 'set_internal_state'],
    'use erlang:system_info/1 or erlang:system_flag/2',
  ],
] as const;

export default defineRule({
  docs: {
    summary: 'Code that is not a test uses what OTP offers only for debugging.',
    reason:
      'Such functions get round what keeps processes apart, and may change without notice: `list_to_pid/1` lets a ' +
      "text name any process, and `keep_secrets` leaves TLS keys to be read (MSC-007 in OTP's secure coding guidelines). " +
      'The rule is wrong in debuggers, shells and tools for operators.',
    bad: `cancel(Id) -> list_to_pid(Id) ! cancel.`,
    good: `cancel(Id) -> ets:lookup_element(jobs, Id, 2) ! cancel.`,
  },
  messages: {
    call: ({ target, instead }: { target: QualifiedName; instead: string }) => ({
      text: `${formatName(target)} is meant only for debugging`,
      help: `${instead} (${GUIDE})`,
    }),
    secrets: () => ({
      text: 'keep_secrets is meant only for debugging',
      help: `leave the option out (${GUIDE})`,
    }),
  },
  create: (context) => ({
    ...visitingOptions(context, {
      keep_secrets(value, option) {
        if (atomOf(value, context) === 'true') context.report(option, 'secrets');
      },
    }),
    module() {
      for (const [module, names, instead] of DEBUG_ONLY) {
        for (const target of sinksIn(context, module, ...names))
          context.report(target.node, 'call', { target, instead });
      }
    },
  }),
});
