import { defineRule, show, type Value } from '@erlint/sdk';
import { BEHAVIOUR_OPTIONS_FROM, checkedBehaviours } from '../support/behaviours.js';

export default defineRule({
  docs: {
    summary:
      'A behaviour whose `behaviour_info(callbacks)` answers something other than a list of `{Name, Arity}`.',
    reason: 'Nothing can then check that the callbacks are there. `-callback` attributes avoid the mistake.',
    bad: `-module(m).\n-behaviour(plugin).\n%%% --- plugin.erl\n-module(plugin).\n-export([behaviour_info/1]).\nbehaviour_info(callbacks) -> [init].`,
    good: `-module(m).\n-behaviour(plugin).\n%%% --- plugin.erl\n-module(plugin).\n-callback init() -> ok.`,
  },
  level: 'warn',
  messages: {
    malformed: ({ behaviour }: { behaviour: Value }) =>
      `the callbacks of behaviour ${show(behaviour)} are no list of {Name, Arity}`,
  },
  compiler: {
    option: 'ill_defined_behaviour_callbacks',
    optionFrom: BEHAVIOUR_OPTIONS_FROM,
    readsOptions: ['nowarn_behaviours'],
    descriptors: { malformed: '{ill_defined_behaviour_callbacks,Behaviour}' },
  },
  create: ({ model, release, report }) => ({
    module() {
      for (const { attribute, info } of checkedBehaviours({ model, release })) {
        if (info.status === 'malformed') report(attribute, 'malformed', { behaviour: attribute.value });
      }
    },
  }),
});
