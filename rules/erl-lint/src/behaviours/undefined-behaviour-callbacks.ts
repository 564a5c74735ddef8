import { defineRule, show, type Value } from '@erlint/sdk';
import { BEHAVIOUR_OPTIONS_FROM, checkedBehaviours } from '../support/behaviours.js';

export default defineRule({
  docs: {
    summary: 'A behaviour whose `behaviour_info(callbacks)` answers `undefined`.',
    reason: 'Nothing can then check that the callbacks are there. `-callback` attributes avoid the mistake.',
    bad: `-module(m).\n-behaviour(plugin).\n%%% --- plugin.erl\n-module(plugin).\n-export([behaviour_info/1]).\nbehaviour_info(_) -> undefined.`,
    good: `-module(m).\n-behaviour(plugin).\n%%% --- plugin.erl\n-module(plugin).\n-callback init() -> ok.`,
  },
  level: 'warn',
  messages: {
    none: ({ behaviour }: { behaviour: Value }) => `behaviour ${show(behaviour)} does not tell its callbacks`,
  },
  compiler: {
    option: 'undefined_behaviour_callbacks',
    optionFrom: BEHAVIOUR_OPTIONS_FROM,
    readsOptions: ['nowarn_behaviours'],
    descriptors: { none: '{undefined_behaviour_callbacks,Behaviour}' },
  },
  create: ({ model, release, report }) => ({
    module() {
      for (const { attribute, info } of checkedBehaviours({ model, release })) {
        if (info.status === 'noCallbacks') report(attribute, 'none', { behaviour: attribute.value });
      }
    },
  }),
});
