// Rules and packs
export { definePack, defineRule } from '@erlint/core';
export type {
  Line,
  Message,
  Pack,
  ProposedFix,
  ReportDetails,
  Rule,
  RuleContext,
  RuleDocs,
  Suppression,
  TermsContext,
  TextContext,
  Visitors,
  WrittenContext,
  WrittenVisitors,
} from '@erlint/core';
export { oncePerModule, type ModuleContext } from './module-context.js';

// The tree and the text as written
export { firstNode, forEachChild } from '@erlint/syntax';
export type * from '@erlint/syntax/tree';
export { atomIn } from './atoms.js';
export { entriesOf, type Entry } from './entries.js';
export { sameCode } from './same-code.js';
export { isFromLibraryMacro } from './macros.js';

// The model
export type {
  Behaviour,
  Binding,
  Gap,
  CallSite,
  CallTarget,
  Construct,
  Export,
  FieldUse,
  FunctionInfo,
  Import,
  Model,
  Occurrence,
  RecordInfo,
  RecordUse,
  Role,
  Shape,
  TypeInfo,
  TypeUse,
  TypeVariableUse,
} from '@erlint/core';
export type { NameArity, Obsolescence, QualifiedName, Release } from '@erlint/otp';

// What the language allows where
export {
  bifName,
  defaultsTaken,
  isConstantPattern,
  isGuardFunction,
  isGuardOperator,
  isPredefinedFunction,
  isStringPrefix,
  isTypedStringSegment,
} from '@erlint/core';
export { foldConstant } from '@erlint/syntax';
export { readFormat } from './format-strings.js';

// Terms and names
export { nameAritiesOf, nameArityOf, show, valueOfOption, type Value } from '@erlint/core';
export { flattenTerm, isAtom, listElements, type Term } from '@erlint/syntax';
export { formatName, isSlipFor, nearestName } from './names.js';

// Across modules
export type {
  ApplicationInfo,
  ConclusionDetails,
  Deprecation,
  Gathered,
  Key,
  ModuleInfo,
  Place,
  ProjectContext,
  ProjectIndex,
} from '@erlint/core';
export { appliedFunction, type AppliedFunction } from './applied-function.js';

// Patterns
export type { HoleCondition, PatternConditions } from './patterns/conditions.js';
export { definePattern, lazyPattern, type Pattern, type PatternMatch } from './patterns/pattern.js';
export { PatternError } from './patterns/pattern-error.js';
export { patternRule, type PatternEntry } from './patterns/pattern-rule.js';
export { compileRegex } from './regex.js';
export { matchesWildcard } from './wildcard.js';

// Fixes
export { addInclude, insertText } from './fixes/insertion.js';
export { isUsedOutOfSight } from './fixes/out-of-sight.js';
export { removeEntry, removeText } from './fixes/removal.js';
export { renameVariable } from './fixes/rename-variable.js';
