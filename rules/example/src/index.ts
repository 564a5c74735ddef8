import { definePack } from 'erlint/sdk';
import emptyListCheck from './empty-list-check.js';
import layers from './layers.js';
import noLongSleep from './no-long-sleep.js';
import noSwallowedErrors from './no-swallowed-errors.js';
import todoTicket from './todo-ticket.js';
import usedIgnoredVar from './used-ignored-var.js';

export default definePack({
  name: 'example',
  sdk: 1,
  rules: {
    'empty-list-check': emptyListCheck,
    layers,
    'no-long-sleep': noLongSleep,
    'no-swallowed-errors': noSwallowedErrors,
    'todo-ticket': todoTicket,
    'used-ignored-var': usedIgnoredVar,
  },
  configs: {
    recommended: {
      rules: {
        'example/empty-list-check': 'warn',
        'example/no-long-sleep': 'warn',
        'example/no-swallowed-errors': 'error',
        'example/used-ignored-var': 'warn',
      },
    },
  },
});
