// For `erlint init`, the generator and baselines. Most runs have no use for these.
export { withRules, type ConfigSchema } from './editor-schema.js';
export { AJV_OPTIONS } from './validation/ajv-options.js';
export { checkBaseline } from './validation/baseline.js';
