import type { Outline } from './outlines.js';

type CallbackResults = readonly [name: string, arity: number, outlines: readonly Outline[]];

const ERROR = ['error', 'Reason'];
const FAILED_START = [['stop', 'Reason'], ERROR, 'ignore'];
// prettier-ignore
const NO_REPLY = [['noreply', 'State'], ['noreply', 'State', 'Action'], ['stop', 'Reason', 'State']];
// prettier-ignore
const EVENT_HANDLED = [
  ['ok', 'State'], ['ok', 'State', 'hibernate'], 'remove_handler',
  ['swap_handler', 'Args', 'State', 'Handler', 'NewArgs'],
];

// prettier-ignore
export const STATE_RESULTS: readonly Outline[] = [
  ['next_state', 'State', 'Data'], ['next_state', 'State', 'Data', 'Actions'],
  ['keep_state', 'Data'], ['keep_state', 'Data', 'Actions'],
  'keep_state_and_data', ['keep_state_and_data', 'Actions'],
  ['repeat_state', 'Data'], ['repeat_state', 'Data', 'Actions'],
  'repeat_state_and_data', ['repeat_state_and_data', 'Actions'],
  ['stop', 'Reason'], ['stop', 'Reason', 'Data'], 'stop',
  ['stop_and_reply', 'Reason', 'Replies'], ['stop_and_reply', 'Reason', 'Replies', 'Data'],
];

/** What each of OTP's behaviours accepts from its callbacks. */
// prettier-ignore
export const CALLBACK_RESULTS = new Map<string, readonly CallbackResults[]>([
  ['gen_server', [
    ['init', 1, [['ok', 'State'], ['ok', 'State', 'Action'], ...FAILED_START]],
    ['handle_call', 3, [
      ['reply', 'Reply', 'State'], ['reply', 'Reply', 'State', 'Action'],
      ...NO_REPLY, ['stop', 'Reason', 'Reply', 'State'],
    ]],
    ['handle_cast', 2, NO_REPLY],
    ['handle_info', 2, NO_REPLY],
    ['handle_continue', 2, NO_REPLY],
    ['code_change', 3, [['ok', 'State'], ERROR]],
  ]],
  // Whatever else its `code_change/4` returns is the reason for refusing the upgrade.
  ['gen_statem', [
    ['init', 1, [['ok', 'State', 'Data'], ['ok', 'State', 'Data', 'Actions'], ...FAILED_START]],
    ['handle_event', 4, STATE_RESULTS],
  ]],
  ['gen_event', [
    ['init', 1, [['ok', 'State'], ['ok', 'State', 'hibernate'], ERROR]],
    ['handle_event', 2, EVENT_HANDLED],
    ['handle_info', 2, EVENT_HANDLED],
    ['handle_call', 2, [
      ['ok', 'Reply', 'State'], ['ok', 'Reply', 'State', 'hibernate'], ['remove_handler', 'Reply'],
      ['swap_handler', 'Reply', 'Args', 'State', 'Handler', 'NewArgs'],
    ]],
    ['code_change', 3, [['ok', 'State']]],
  ]],
  // It refuses an error too, but failing to start is what that asks for.
  ['supervisor', [['init', 1, [['ok', ['Flags', 'Children']], 'ignore', ERROR]]]],
]);
