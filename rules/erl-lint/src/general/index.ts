export { default as 'restricted-calls' } from './restricted-calls.js';
export { default as 'unknown-transform' } from './unknown-transform.js';
export { default as 'unused-suppression' } from './unused-suppression.js';
