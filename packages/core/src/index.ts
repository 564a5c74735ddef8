export type * from './diagnostic.js';
export { applyFixes, type FixRequest, type FixResult, type RejectedFix } from './fixes/apply-fixes.js';
export { ErlintError } from './errors.js';
