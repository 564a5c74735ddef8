// What reports are made with. It loads far less than the package's index.
export { displayCoverage, type Coverage, type UncheckedModule } from './coverage.js';
export { formatPlace, isError, type FileReport, type Finding } from './findings.js';
export { jsonEscape } from './json-escape.js';
export { displayPath, withDisplayPaths, withSlashes } from './paths.js';
export { codeOf, SourceLines } from './source-lines.js';
export { describeFault, describeSystemError } from './system-errors.js';
export type { Timings } from './timings.js';
