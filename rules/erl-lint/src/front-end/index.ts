export { default as 'limit-exceeded' } from './limit-exceeded.js';
export { default as 'parse-transform-error' } from './parse-transform-error.js';
export { default as 'parse-transform-warning' } from './parse-transform-warning.js';
export { default as 'preprocessor-error' } from './preprocessor-error.js';
export { default as 'preprocessor-warning' } from './preprocessor-warning.js';
export { default as 'syntax-error' } from './syntax-error.js';
