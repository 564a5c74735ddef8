import { definePack } from '@erlint/sdk';
import { idioms, recommendedIdioms } from './idioms/index.js';

export default definePack({
  name: 'style',
  rules: { ...idioms },
  configs: {
    recommended: { rules: Object.fromEntries(recommendedIdioms.map((name) => [`style/${name}`, 'warn'])) },
  },
});
