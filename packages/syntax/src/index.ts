export type * from './parsed-module.js';
export type * from './source.js';
export * from './terms/term.js';
export type * from './tree/expressions.js';
export type * from './tree/forms.js';
export type * from './tree/located.js';
export type * from './tree/node.js';
export type * from './tree/types.js';
export type * from './written.js';
