import { defineRule, formatName, show, type QualifiedName } from '@erlint/sdk';
import { BEHAVIOUR_OPTIONS_FROM, behaviourCallbacks } from '../support/behaviours.js';

export default defineRule({
  docs: {
    summary: 'A callback that a behaviour requires and the module does not export.',
    reason: 'The behaviour will call it, and crash.',
    bad: `-behaviour(supervisor).`,
    good: `-behaviour(supervisor).\n-export([init/1]).\ninit([]) -> {ok, {#{}, []}}.`,
  },
  level: 'warn',
  messages: {
    missing: ({ module, name, arity }: QualifiedName) =>
      `behaviour ${show(module)} needs ${formatName({ name, arity })}, which is not exported`,
  },
  compiler: {
    option: 'undefined_behaviour_func',
    optionFrom: BEHAVIOUR_OPTIONS_FROM,
    readsOptions: ['nowarn_behaviours'],
    descriptors: { missing: '{undefined_behaviour_func,{Name,Arity},Module}' },
  },
  create: ({ model, release, report }) => ({
    module() {
      for (const callback of behaviourCallbacks({ model, release })) {
        if (!callback.optional && !callback.exported) report(callback.attribute, 'missing', callback);
      }
    },
  }),
});
