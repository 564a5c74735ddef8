export type * from '../source.js';
export type * from '../written.js';
export type * from './expressions.js';
export type * from './forms.js';
export type * from './located.js';
export type * from './node.js';
export type * from './types.js';
export type { WrittenExpression, WrittenForm, WrittenNode, WrittenNodeOf } from './as-written.js';
export type { Branch, WrittenFile } from '../as-written/written-file.js';
