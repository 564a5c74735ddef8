import { defineRule } from '@erlint/sdk';
import { callOptions, listedCalls } from './listed-calls.js';

const USE_ERLANG_TIMER = 'use erlang:send_after/3';
const GIVE_TIMEOUT = 'give a timeout, as the default is easily overlooked';
const USE_EXISTING = 'atoms are never freed, so convert to an existing one';

const ADVICE = new Map([
  ['timer:send_after/2', USE_ERLANG_TIMER],
  ['timer:send_after/3', USE_ERLANG_TIMER],
  ['timer:send_interval/2', USE_ERLANG_TIMER],
  ['timer:send_interval/3', USE_ERLANG_TIMER],
  ['erlang:size/1', 'use byte_size/1 or tuple_size/1'],
  ['gen_statem:call/2', GIVE_TIMEOUT],
  ['gen_server:call/2', GIVE_TIMEOUT],
  ['gen_event:call/3', GIVE_TIMEOUT],
  ['erlang:list_to_atom/1', USE_EXISTING],
  ['erlang:binary_to_atom/1', USE_EXISTING],
  ['erlang:binary_to_atom/2', USE_EXISTING],
  ['erlang:garbage_collect/0', 'leave that to the runtime, or hibernate'],
]);

export default defineRule({
  docs: {
    summary: 'A function is called that is slow, or does more than it seems to.',
    reason: 'Each of these has a well-known catch, and a near neighbour without it.',
    bad: `ping(Server) -> gen_server:call(Server, ping).`,
    good: `ping(Server) -> gen_server:call(Server, ping, 1000).`,
  },
  reads: 'written',
  options: callOptions([...ADVICE.keys()]),
  messages: {
    caveat: ({ name }: { name: string }) => ({ text: `${name} is best avoided`, help: ADVICE.get(name) }),
  },
  create({ options, resolveCall, report }) {
    const nameIfListed = listedCalls(options.calls, resolveCall);
    return {
      call(node) {
        const name = nameIfListed(node);
        if (name !== undefined) report(node, 'caveat', { name });
      },
    };
  },
});
