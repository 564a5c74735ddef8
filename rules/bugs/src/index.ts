import { definePack } from '@erlint/sdk';
import badOperand from './bad-operand.js';
import callbackReturn from './callback-return.js';
import chainedMatch from './chained-match.js';
import constantComparison from './constant-comparison.js';
import dependentHeader from './dependent-header.js';
import droppedResult from './dropped-result.js';
import foreignAppEnv from './foreign-app-env.js';
import impossibleMatch from './impossible-match.js';
import linkedMock from './linked-mock.js';
import loggerFormat from './logger-format.js';
import macroPrecedence from './macro-precedence.js';
import matchOnBound from './match-on-bound.js';
import missingMsTransform from './missing-ms-transform.js';
import misspeltAttribute from './misspelt-attribute.js';
import mixedZip from './mixed-zip.js';
import noEffect from './no-effect.js';
import recordAsTuple from './record-as-tuple.js';
import recordFieldType from './record-field-type.js';
import sameOperands from './same-operands.js';
import shadowedClause from './shadowed-clause.js';
import undefinedMfa from './undefined-mfa.js';
import unreachableTest from './unreachable-test.js';

const recommended = {
  'bad-operand': badOperand,
  'callback-return': callbackReturn,
  'chained-match': chainedMatch,
  'constant-comparison': constantComparison,
  'dropped-result': droppedResult,
  'impossible-match': impossibleMatch,
  'linked-mock': linkedMock,
  'logger-format': loggerFormat,
  'macro-precedence': macroPrecedence,
  'missing-ms-transform': missingMsTransform,
  'misspelt-attribute': misspeltAttribute,
  'record-field-type': recordFieldType,
  'shadowed-clause': shadowedClause,
  'undefined-mfa': undefinedMfa,
  'unreachable-test': unreachableTest,
};

/** More than one in ten of what these find in real projects is as its authors meant it. */
const forReview = {
  'dependent-header': dependentHeader,
  'foreign-app-env': foreignAppEnv,
  'match-on-bound': matchOnBound,
  'mixed-zip': mixedZip,
  'no-effect': noEffect,
  'record-as-tuple': recordAsTuple,
  'same-operands': sameOperands,
};

export default definePack({
  name: 'bugs',
  rules: { ...recommended, ...forReview },
  configs: {
    recommended: {
      rules: Object.fromEntries(Object.keys(recommended).map((name) => [`bugs/${name}`, 'warn'])),
    },
  },
});
