export type * from './parsed-module.js';
export type * from './source.js';
export * from './terms/term.js';
export type * from './tree/expressions.js';
export type * from './tree/forms.js';
export type * from './tree/located.js';
export type * from './tree/node.js';
export type * from './tree/types.js';
export type * from './written.js';
export { evaluate, foldConstant, type EvaluationOptions } from './evaluation/evaluate.js';
export { compareTerms, mapGet, termsEqual } from './terms/compare.js';
export { formatTerm } from './terms/format.js';
export { flattenTerm, listElements, textOf } from './terms/lists.js';
export { quoteAtom, quoteString } from './terms/quote.js';
export { termOf } from './terms/term-of.js';
export type * from './options.js';
export {
  ParseError,
  parseExpressions,
  parseForms,
  parseModule,
  parseTerm,
  parseTerms,
  tokenize,
} from './parse.js';
export { HeaderCache } from './preprocessor/header-cache.js';
export { searchFolders } from './search-folders.js';
export { forEachChild } from './tree/children.js';
