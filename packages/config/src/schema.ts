// For `erlint init` and the generator. A run has no use for these.
export { withRules, type ConfigSchema } from './editor-schema.js';
export { AJV_OPTIONS } from './validation/ajv-options.js';
