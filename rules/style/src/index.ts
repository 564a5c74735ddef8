import { definePack } from '@erlint/sdk';
import behaviourSpelling from './attributes/behaviour-spelling.js';
import noAuthor from './attributes/no-author.js';
import noImport from './attributes/no-import.js';
import noIncludeInHeader from './attributes/no-include-in-header.js';
import noSpecInHeader from './attributes/no-spec-in-header.js';
import noTypeInHeader from './attributes/no-type-in-header.js';
import preferInclude from './attributes/prefer-include.js';
import noBehaviourInfo from './behaviours/no-behaviour-info.js';
import noInitList from './behaviours/no-init-list.js';
import stateRecord from './behaviours/state-record.js';
import noCaveatCall from './calls/no-caveat-call.js';
import noDebugCall from './calls/no-debug-call.js';
import noDynamicCall from './calls/no-dynamic-call.js';
import noThrow from './calls/no-throw.js';
import preferFunReference from './calls/prefer-fun-reference.js';
import guardOperators from './expressions/guard-operators.js';
import noBlock from './expressions/no-block.js';
import noBooleanComparison from './expressions/no-boolean-comparison.js';
import noIf from './expressions/no-if.js';
import noMatchInCase from './expressions/no-match-in-case.js';
import noNestedTry from './expressions/no-nested-try.js';
import noNeutralOperand from './expressions/no-neutral-operand.js';
import noSingleClauseCase from './expressions/no-single-clause-case.js';
import noSingleExpressionMaybe from './expressions/no-single-expression-maybe.js';
import parameterMatchSide from './expressions/parameter-match-side.js';
import preferExactEquality from './expressions/prefer-exact-equality.js';
import preferStrictGenerator from './expressions/prefer-strict-generator.js';
import receiveTimeout from './expressions/receive-timeout.js';
import maxBlankLines from './layout/max-blank-lines.js';
import maxLineLength from './layout/max-line-length.js';
import noSpaceAfterHash from './layout/no-space-after-hash.js';
import noSpace from './layout/no-space.js';
import noTabs from './layout/no-tabs.js';
import noTrailingWhitespace from './layout/no-trailing-whitespace.js';
import operatorSpaces from './layout/operator-spaces.js';
import noDollarSpace from './literals/no-dollar-space.js';
import numberFormat from './literals/number-format.js';
import preferSigil from './literals/prefer-sigil.js';
import preferUnquotedAtom from './literals/prefer-unquoted-atom.js';
import macroParentheses from './macros/macro-parentheses.js';
import noMacros from './macros/no-macros.js';
import atomName from './names/atom-name.js';
import consistentVariableName from './names/consistent-variable-name.js';
import functionName from './names/function-name.js';
import macroName from './names/macro-name.js';
import moduleName from './names/module-name.js';
import noUsedUnderscoreVariable from './names/no-used-underscore-variable.js';
import variableName from './names/variable-name.js';
import dependencyUrl from './project/dependency-url.js';
import gitignoreForbidden from './project/gitignore-forbidden.js';
import gitignoreRequired from './project/gitignore-required.js';
import noBranchDependency from './project/no-branch-dependency.js';
import maxAbcSize from './size/max-abc-size.js';
import maxComplexity from './size/max-complexity.js';
import maxExports from './size/max-exports.js';
import maxFileLength from './size/max-file-length.js';
import maxFunArity from './size/max-fun-arity.js';
import maxFunClauseLength from './size/max-fun-clause-length.js';
import maxFunLength from './size/max-fun-length.js';
import maxFunctionArity from './size/max-function-arity.js';
import maxFunctionClauseLength from './size/max-function-clause-length.js';
import maxFunctionLength from './size/max-function-length.js';
import maxMapTypeKeys from './size/max-map-type-keys.js';
import maxNesting from './size/max-nesting.js';
import maxRecordFields from './size/max-record-fields.js';
import noRepeatedCode from './size/no-repeated-code.js';
import exportUsedTypes from './types/export-used-types.js';
import noLoneOkTuple from './types/no-lone-ok-tuple.js';
import noRecordInSpec from './types/no-record-in-spec.js';
import preferOpaqueType from './types/prefer-opaque-type.js';
import topType from './types/top-type.js';
import { idioms } from './idioms/index.js';

/**
 * What most teams would agree to. Layout is left to a formatter, and names and sizes to each team: nearly every
 * project departs from Elvis's on purpose.
 */
const RECOMMENDED = [
  'no-behaviour-info',
  'no-branch-dependency',
  'no-dollar-space',
  'no-duplicate-include',
  'no-single-expression-maybe',
  'prefer-include',
];

export default definePack({
  name: 'style',
  rules: {
    'atom-name': atomName,
    'behaviour-spelling': behaviourSpelling,
    'consistent-variable-name': consistentVariableName,
    'dependency-url': dependencyUrl,
    'export-used-types': exportUsedTypes,
    'function-name': functionName,
    'gitignore-forbidden': gitignoreForbidden,
    'gitignore-required': gitignoreRequired,
    'guard-operators': guardOperators,
    'macro-name': macroName,
    'macro-parentheses': macroParentheses,
    'max-abc-size': maxAbcSize,
    'max-blank-lines': maxBlankLines,
    'max-complexity': maxComplexity,
    'max-exports': maxExports,
    'max-file-length': maxFileLength,
    'max-fun-arity': maxFunArity,
    'max-fun-clause-length': maxFunClauseLength,
    'max-fun-length': maxFunLength,
    'max-function-arity': maxFunctionArity,
    'max-function-clause-length': maxFunctionClauseLength,
    'max-function-length': maxFunctionLength,
    'max-line-length': maxLineLength,
    'max-map-type-keys': maxMapTypeKeys,
    'max-nesting': maxNesting,
    'max-record-fields': maxRecordFields,
    'module-name': moduleName,
    'no-author': noAuthor,
    'no-behaviour-info': noBehaviourInfo,
    'no-block': noBlock,
    'no-boolean-comparison': noBooleanComparison,
    'no-branch-dependency': noBranchDependency,
    'no-caveat-call': noCaveatCall,
    'no-debug-call': noDebugCall,
    'no-dollar-space': noDollarSpace,
    'no-dynamic-call': noDynamicCall,
    'no-if': noIf,
    'no-import': noImport,
    'no-include-in-header': noIncludeInHeader,
    'no-init-list': noInitList,
    'no-lone-ok-tuple': noLoneOkTuple,
    'no-macros': noMacros,
    'no-match-in-case': noMatchInCase,
    'no-nested-try': noNestedTry,
    'no-neutral-operand': noNeutralOperand,
    'no-record-in-spec': noRecordInSpec,
    'no-repeated-code': noRepeatedCode,
    'no-single-clause-case': noSingleClauseCase,
    'no-single-expression-maybe': noSingleExpressionMaybe,
    'no-space': noSpace,
    'no-space-after-hash': noSpaceAfterHash,
    'no-spec-in-header': noSpecInHeader,
    'no-tabs': noTabs,
    'no-throw': noThrow,
    'no-trailing-whitespace': noTrailingWhitespace,
    'no-type-in-header': noTypeInHeader,
    'no-used-underscore-variable': noUsedUnderscoreVariable,
    'number-format': numberFormat,
    'operator-spaces': operatorSpaces,
    'parameter-match-side': parameterMatchSide,
    'prefer-exact-equality': preferExactEquality,
    'prefer-fun-reference': preferFunReference,
    'prefer-include': preferInclude,
    'prefer-opaque-type': preferOpaqueType,
    'prefer-sigil': preferSigil,
    'prefer-strict-generator': preferStrictGenerator,
    'prefer-unquoted-atom': preferUnquotedAtom,
    'receive-timeout': receiveTimeout,
    'state-record': stateRecord,
    'top-type': topType,
    'variable-name': variableName,
    ...idioms,
  },
  configs: {
    recommended: {
      rules: {
        ...Object.fromEntries(RECOMMENDED.map((name) => [`style/${name}`, 'warn'])),
        'style/no-used-underscore-variable': ['warn', { allowIdioms: true }],
      },
    },
  },
});
