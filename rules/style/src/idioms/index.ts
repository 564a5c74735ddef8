import attributeOrder from './attribute-order.js';
import digitGroups from './digit-groups.js';
import noCaseOnEquality from './no-case-on-equality.js';
import noConvertedLiteral from './no-converted-literal.js';
import noDialyzerAttribute from './no-dialyzer-attribute.js';
import noDuplicateInclude from './no-duplicate-include.js';
import noErrorLogger from './no-error-logger.js';
import noNegatedCondition from './no-negated-condition.js';
import noNowarnOption from './no-nowarn-option.js';
import noVariableAlias from './no-variable-alias.js';
import preferComprehension from './prefer-comprehension.js';
import preferDocAttribute from './prefer-doc-attribute.js';
import preferMapPattern from './prefer-map-pattern.js';
import preferMapUpdate from './prefer-map-update.js';
import requireFunctionDoc from './require-function-doc.js';
import requireModuleDoc from './require-module-doc.js';

export const idioms = {
  'attribute-order': attributeOrder,
  'digit-groups': digitGroups,
  'no-case-on-equality': noCaseOnEquality,
  'no-converted-literal': noConvertedLiteral,
  'no-dialyzer-attribute': noDialyzerAttribute,
  'no-duplicate-include': noDuplicateInclude,
  'no-error-logger': noErrorLogger,
  'no-negated-condition': noNegatedCondition,
  'no-nowarn-option': noNowarnOption,
  'no-variable-alias': noVariableAlias,
  'prefer-comprehension': preferComprehension,
  'prefer-doc-attribute': preferDocAttribute,
  'prefer-map-pattern': preferMapPattern,
  'prefer-map-update': preferMapUpdate,
  'require-function-doc': requireFunctionDoc,
  'require-module-doc': requireModuleDoc,
};
