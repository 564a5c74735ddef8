import { defineRule, show, type Value } from '@erlint/sdk';
import { BEHAVIOUR_OPTIONS_FROM, checkedBehaviours } from '../support/behaviours.js';

export default defineRule({
  docs: {
    summary: 'A behaviour whose module cannot be found, or defines no callbacks.',
    reason: 'Nothing can then check that the callbacks are there.',
    bad: `-behaviour(gen_sever).`,
    good: `-behaviour(gen_server).`,
  },
  level: 'warn',
  messages: { missing: ({ behaviour }: { behaviour: Value }) => `there is no behaviour ${show(behaviour)}` },
  compiler: {
    option: 'undefined_behaviour',
    optionFrom: BEHAVIOUR_OPTIONS_FROM,
    readsOptions: ['nowarn_behaviours'],
    descriptors: { missing: '{undefined_behaviour,Behaviour}' },
  },
  create: ({ model, release, report }) => ({
    module() {
      for (const { attribute, info } of checkedBehaviours({ model, release })) {
        if (info.status === 'missing') report(attribute, 'missing', { behaviour: attribute.value });
      }
    },
  }),
});
