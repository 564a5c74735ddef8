import { definePack } from '@erlint/sdk';
import hiddenDoc from './docs/hidden-doc.js';
import invalidMetadata from './docs/invalid-metadata.js';
import missingDoc from './docs/missing-doc.js';
import failed from './failed.js';
import ignored from './ignored.js';
import mapKeyRepeated from './map-key-repeated.js';
import nomatch from './nomatch.js';

export default definePack({
  name: 'compiler',
  rules: {
    nomatch,
    failed,
    ignored,
    'map-key-repeated': mapKeyRepeated,
    'missing-doc': missingDoc,
    'hidden-doc': hiddenDoc,
    'invalid-metadata': invalidMetadata,
  },
});
