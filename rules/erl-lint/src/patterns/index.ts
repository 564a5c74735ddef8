export { default as 'illegal-bin-pattern' } from './illegal-bin-pattern.js';
export { default as 'illegal-pattern' } from './illegal-pattern.js';
export { default as 'match-alias-pats' } from './match-alias-pats.js';
export { default as 'match-float-zero' } from './match-float-zero.js';
