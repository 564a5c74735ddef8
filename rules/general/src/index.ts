import { definePack } from '@erlint/sdk';
import notChecked from './not-checked.js';
import restrictedCalls from './restricted-calls.js';
import unknownTransform from './unknown-transform.js';
import unusedSuppression from './unused-suppression.js';

export default definePack({
  name: 'general',
  rules: {
    'not-checked': notChecked,
    'restricted-calls': restrictedCalls,
    'unknown-transform': unknownTransform,
    'unused-suppression': unusedSuppression,
  },
});
