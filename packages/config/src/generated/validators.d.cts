// Generated from schema/ by `npm run generate`.
type Validator<Valid = unknown> = import('../validation/explain.js').Validator<Valid>;
export const validateConfig: Validator<import('./config.js').Config>;
export const validatePattern: Validator<import('./config.js').Pattern>;
export const validateTransform: Validator<import('./config.js').Transform>;
export const validatePack: Validator<import('./pack.js').PackData>;
export const validateBaseline: Validator<import('./baseline.js').Baseline>;
/** For the options of built-in rules, by their schema's JSON text. */
export const optionValidators: ReadonlyMap<string, Validator>;
