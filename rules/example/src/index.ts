import { definePack } from 'erlint/sdk';
import declaredEnv from './declared-env.js';
import emptyListCheck from './empty-list-check.js';
import includeGuard from './include-guard.js';
import layers from './layers.js';
import macroParentheses from './macro-parentheses.js';
import noLongSleep from './no-long-sleep.js';
import noPassword from './no-password.js';
import noSwallowedErrors from './no-swallowed-errors.js';
import todoTicket from './todo-ticket.js';
import useLogger from './use-logger.js';
import usedIgnoredVar from './used-ignored-var.js';

export default definePack({
  name: 'example',
  sdk: 2,
  rules: {
    'declared-env': declaredEnv,
    'empty-list-check': emptyListCheck,
    'include-guard': includeGuard,
    layers,
    'macro-parentheses': macroParentheses,
    'no-long-sleep': noLongSleep,
    'no-password': noPassword,
    'no-swallowed-errors': noSwallowedErrors,
    'todo-ticket': todoTicket,
    'use-logger': { ...useLogger, level: 'off' },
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
