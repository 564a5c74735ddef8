export { builtInRules, RESERVED_PACK_NAMES, type BuiltInPacks } from './built-in.js';
export { createCacheFolder, defaultCacheFolder } from './cache-folder.js';
export type { Configuration, Plugin, RuleSetting } from './configuration.js';
export type { Config } from './generated/config.js';
export type { Report } from './generated/report.js';
export { ConfigLoader, type ConfigOptions } from './loader.js';
export { ConfigError, type Place, type Problem } from './problems.js';
export { unknownRule } from './validation/nearest.js';
export { ruleAnchor, rulePage, ruleReference } from './rule-page.js';
