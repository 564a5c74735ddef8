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

/** Most of the data that reaches these is trusted, so they are recommended only for what is seen to come from outside. */
const aboutData = {
  'code-evaluation': codeEvaluation,
  'dynamic-atom': dynamicAtom,
  'match-spec-injection': matchSpecInjection,
  'shell-command': shellCommand,
  'xml-entities': xmlEntities,
};

export default definePack({
  name: 'security',
  rules: {
    ...aboutData,
    'debug-only': debugOnly,
    'unsafe-deserialization': unsafeDeserialization,
    'unverified-tls': unverifiedTls,
    'weak-tls': weakTls,
  },
  configs: {
    recommended: {
      rules: {
        ...Object.fromEntries(
          Object.keys(aboutData).map((name) => [`security/${name}`, ['warn', { data: 'outside' }]]),
        ),
        'security/weak-tls': 'warn',
      },
    },
  },
});
