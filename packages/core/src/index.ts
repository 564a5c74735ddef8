export type * from './diagnostic.js';
