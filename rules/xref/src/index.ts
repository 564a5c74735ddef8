import { definePack } from '@erlint/sdk';
import deprecatedFunction from './deprecated-function.js';
import duplicateModule from './duplicate-module.js';
import missingApplication from './missing-application.js';
import moduleName from './module-name.js';
import needlessParameter from './needless-parameter.js';
import singleUseDefinition from './single-use-definition.js';
import singleUseHeader from './single-use-header.js';
import tooNew from './too-new.js';
import undefinedFunction from './undefined-function.js';
import undefinedType from './undefined-type.js';
import unknownModule from './unknown-module.js';
import unusedCallback from './unused-callback.js';
import unusedConfigKey from './unused-config-key.js';
import unusedExport from './unused-export.js';
import unusedHeader from './unused-header.js';
import unusedInclude from './unused-include.js';
import unusedMacro from './unused-macro.js';
import unusedRecordField from './unused-record-field.js';
import writeOnlyField from './write-only-field.js';

/** On by default, so each is certain or silent. */
const certain = {
  'deprecated-function': deprecatedFunction,
  'duplicate-module': duplicateModule,
  'module-name': moduleName,
  'too-new': tooNew,
  'undefined-function': undefinedFunction,
  'undefined-type': undefinedType,
};

const strict = {
  'missing-application': missingApplication,
  'unknown-module': unknownModule,
  'unused-export': unusedExport,
  'unused-header': unusedHeader,
  'unused-include': unusedInclude,
  'unused-macro': unusedMacro,
  'unused-record-field': unusedRecordField,
};

/** In neither `strict` nor `recommended`: each is often right, and often finds what is so on purpose. */
const tidy = {
  'needless-parameter': needlessParameter,
  'single-use-definition': singleUseDefinition,
  'single-use-header': singleUseHeader,
  'unused-callback': unusedCallback,
  'unused-config-key': unusedConfigKey,
  'write-only-field': writeOnlyField,
};

export default definePack({
  name: 'xref',
  rules: { ...certain, ...strict, ...tidy },
  configs: {
    recommended: { rules: { 'xref/unused-include': 'warn' } },
    strict: { rules: Object.fromEntries(Object.keys(strict).map((name) => [`xref/${name}`, 'warn'])) },
  },
});
