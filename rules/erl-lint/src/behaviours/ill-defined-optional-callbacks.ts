import { defineRule, show, type Value } from '@erlint/sdk';
import { BEHAVIOUR_OPTIONS_FROM, checkedBehaviours } from '../support/behaviours.js';

export default defineRule({
  docs: {
    summary:
      'A behaviour whose `behaviour_info(optional_callbacks)` answers something other than a list of `{Name, Arity}`.',
    reason: 'All of its callbacks then count as required.',
    bad: `-module(m).\n-behaviour(plugin).\n%%% --- plugin.erl\n-module(plugin).\n-export([behaviour_info/1]).\nbehaviour_info(callbacks) -> [{init, 0}];\nbehaviour_info(optional_callbacks) -> [init].`,
    good: `-module(m).\n-behaviour(plugin).\n%%% --- plugin.erl\n-module(plugin).\n-callback init() -> ok.\n-optional_callbacks([init/0]).`,
  },
  level: 'warn',
  messages: {
    malformed: ({ behaviour }: { behaviour: Value }) =>
      `the optional callbacks of behaviour ${show(behaviour)} are no list of {Name, Arity}`,
  },
  compiler: {
    option: 'ill_defined_optional_callbacks',
    optionFrom: BEHAVIOUR_OPTIONS_FROM,
    readsOptions: ['nowarn_behaviours'],
    descriptors: { malformed: '{ill_defined_optional_callbacks,Behaviour}' },
  },
  create: ({ model, release, report }) => ({
    module() {
      for (const { attribute, info } of checkedBehaviours({ model, release })) {
        if (info.status === 'defined' && info.malformedOptional === true) {
          report(attribute, 'malformed', { behaviour: attribute.value });
        }
      }
    },
  }),
});
