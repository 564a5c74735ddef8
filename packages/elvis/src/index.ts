export { HAS_ATTRIBUTE, readAttributes, type AttributeRemark } from './attributes.js';
export { blindSpotsOf } from './blind-spots.js';
export { WHOLE_MODULE, type RuleEntry } from './entries.js';
export { filesMatching } from './globs.js';
export { readElvisConfig, type ElvisConfig } from './read-config.js';
export { ELVIS_NAMES, ELVIS_RULES } from './rules.js';
export type { LineRemark } from './term-lines.js';
export { translate, type Translation } from './translate.js';
