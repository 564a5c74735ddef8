export { assuming } from './assumption.js';
export type * from './diagnostic.js';
export { applyFixes, type FixRequest, type FixResult, type RejectedFix } from './fixes/apply-fixes.js';
export { offsetMapper } from './fixes/edits.js';
export { newAmong } from './fixes/harm.js';
export { firstIndex } from './sorted.js';
export { ErlintError, isStackOverflow } from './errors.js';
export type * from './engine/job.js';
export { levelsFor, type LevelInForce } from './engine/levels.js';
export { ELP_CHECKS, ELP_COMPILER_CODES } from './elp/checks.js';
export { suppressionComments } from './engine/suppressions.js';
export { lintModule } from './engine/lint-module.js';
export { ArityMap, type ArityTable } from './model/arity-map.js';
export { optionsInFile, valueOfOption } from './model/compiler-options.js';
export type * from './model/environment.js';
export type * from './model/model.js';
export type * from './model/record-facts.js';
export type * from './model/type-facts.js';
export type * from './model/variable-facts.js';
export type * from './rule/context.js';
export type * from './rule/options-type.js';
export * from './rule/pack.js';
export * from './rule/rule.js';
export type { TransformDeclaration } from './transforms/declaration.js';
export { VERSION } from './version.js';
export { descriptorShapes, messageForDescriptor, show, type Value } from './engine/descriptors.js';
export { isPredefinedFunction } from './model/declarations.js';
export {
  bifName,
  defaultsTaken,
  isGuardFunction,
  isGuardOperator,
  isGuardTest,
  type GuardEnvironment,
} from './model/guard-syntax.js';
export { nameAritiesOf, nameArityOf } from './model/name-arity.js';
export { isConstantPattern, isStringPrefix, isTypedStringSegment } from './model/pattern-syntax.js';
export { behaviourFrom, type Answer } from './behaviours/answers.js';
export { behaviourInSource } from './behaviours/from-source.js';
export { readApplication, readTermFile } from './cross-module/term-files.js';
export { conclude, rulesToConclude, type ConclusionJob } from './cross-module/conclude.js';
export type * from './cross-module/project-view.js';
export { signatureOf, summarize, type ModuleSummary } from './cross-module/summary.js';
export { inOrderFor } from './engine/findings.js';
export type * from './rule/project-context.js';
export type * from './rule/views.js';
export { atAnyDepth, isProjectTermFile, kindOfFile, readsFile, type FileKind } from './views/file-kinds.js';
export { lintFile } from './views/lint-file.js';
export { shortfallOf } from './follow-ons/missing.js';
export { isFrontEndError, NOT_CHECKED } from './diagnostic.js';
