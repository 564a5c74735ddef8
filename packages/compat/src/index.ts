export { formatTerm, type Term } from '@erlint/syntax';
export type { Annotations, Location } from '@erlint/syntax/abstract';
export * as anno from './anno.js';
export type { Anno } from './anno.js';
export {
  formatError,
  isGuardTest,
  module,
  type ErrorInfo,
  type FileErrors,
  type ModuleResult,
} from './lint.js';
export { mapAnno, parseExpression, parseForms } from './parse.js';
export type { Settings } from './settings.js';
export { parseTerm, type TermOrText } from './terms.js';
