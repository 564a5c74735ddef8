import { definePack } from '@erlint/sdk';
import codeEvaluation from './code-evaluation.js';
import debugOnly from './debug-only.js';
import dynamicAtom from './dynamic-atom.js';
import matchSpecInjection from './match-spec-injection.js';
import shellCommand from './shell-command.js';
import unsafeDeserialization from './unsafe-deserialization.js';
import unverifiedTls from './unverified-tls.js';
import weakTls from './weak-tls.js';
import xmlEntities from './xml-entities.js';

const recommended = {
  'shell-command': shellCommand,
  'unverified-tls': unverifiedTls,
  'weak-tls': weakTls,
  'xml-entities': xmlEntities,
};

/** More than one in ten of what these find in real projects is as its authors meant it. */
const forReview = {
  'code-evaluation': codeEvaluation,
  'debug-only': debugOnly,
  'dynamic-atom': dynamicAtom,
  'match-spec-injection': matchSpecInjection,
  'unsafe-deserialization': unsafeDeserialization,
};

export default definePack({
  name: 'security',
  rules: { ...recommended, ...forReview },
  configs: {
    recommended: {
      rules: Object.fromEntries(Object.keys(recommended).map((name) => [`security/${name}`, 'warn'])),
    },
  },
});
