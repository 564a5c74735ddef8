import { defineRule } from '@erlint/sdk';
import { callOptions, listedCalls } from './listed-calls.js';

export default defineRule({
  docs: {
    summary: 'A function for printing or tracing is called.',
    reason: 'Such a call is most often left over from debugging. What should stay belongs in the log.',
    bad: `handle(Request) -> io:format("got ~p~n", [Request]).`,
    good: `handle(Request) -> logger:debug("got ~p", [Request]).`,
  },
  reads: 'written',
  options: callOptions([
    'ct:pal',
    'ct:print',
    'erlang:display/1',
    'io:format/1',
    'io:format/2',
    'io:put_chars/1',
    'io:put_chars/2',
    'dbg:*',
    'dyntrace:*',
    'instrument:*',
  ]),
  messages: { debugging: ({ name }: { name: string }) => `${name} is for debugging` },
  create({ options, resolveCall, report }) {
    const nameIfListed = listedCalls(options.calls, resolveCall);
    return {
      call(node) {
        const name = nameIfListed(node);
        if (name !== undefined) report(node, 'debugging', { name });
      },
    };
  },
});
