export { default as 'float-size' } from './float-size.js';
export { default as 'invalid-binary-pattern' } from './invalid-binary-pattern.js';
export { default as 'invalid-segment' } from './invalid-segment.js';
export { default as 'non-integer-bitsize' } from './non-integer-bitsize.js';
