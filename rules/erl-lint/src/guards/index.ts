export { default as 'illegal-guard' } from './illegal-guard.js';
export { default as 'obsolete-guard' } from './obsolete-guard.js';
