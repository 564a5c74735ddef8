export type * from './release.js';
