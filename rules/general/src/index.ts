import { definePack } from '@erlint/sdk';
import restrictedCalls from './restricted-calls.js';
import unknownTransform from './unknown-transform.js';
import unusedSuppression from './unused-suppression.js';

export default definePack({
  name: 'general',
  rules: {
    'restricted-calls': restrictedCalls,
    'unknown-transform': unknownTransform,
    'unused-suppression': unusedSuppression,
  },
});
