export { default as 'comprehension-qualifier' } from './comprehension-qualifier.js';
export { default as 'deprecated-catch' } from './deprecated-catch.js';
export { default as 'illegal-expr' } from './illegal-expr.js';
export { default as 'illegal-map-construction' } from './illegal-map-construction.js';
export { default as 'invalid-call' } from './invalid-call.js';
export { default as 'obsolete-bool-op' } from './obsolete-bool-op.js';
export { default as 'update-literal' } from './update-literal.js';
