import { definePack } from '@erlint/sdk';
import encodeHexCase from './encode-hex-case.js';
import etsLookupElement from './ets-lookup-element.js';
import flattenForLength from './flatten-for-length.js';
import foldToMap from './fold-to-map.js';
import garbageCollect from './garbage-collect.js';
import genericSize from './generic-size.js';
import lengthComparison from './length-comparison.js';
import mapFromComprehension from './map-from-comprehension.js';
import mapToListGenerator from './map-to-list-generator.js';
import mergeLiteral from './merge-literal.js';
import nestedComprehension from './nested-comprehension.js';
import reverseAppend from './reverse-append.js';
import reverseForLast from './reverse-for-last.js';
import setsVersion from './sets-version.js';
import zipForEnumerate from './zip-for-enumerate.js';

const rules = {
  'encode-hex-case': encodeHexCase,
  'ets-lookup-element': etsLookupElement,
  'flatten-for-length': flattenForLength,
  'fold-to-map': foldToMap,
  'garbage-collect': garbageCollect,
  'generic-size': genericSize,
  'length-comparison': lengthComparison,
  'map-from-comprehension': mapFromComprehension,
  'map-to-list-generator': mapToListGenerator,
  'merge-literal': mergeLiteral,
  'nested-comprehension': nestedComprehension,
  'reverse-append': reverseAppend,
  'reverse-for-last': reverseForLast,
  'sets-version': setsVersion,
  'zip-for-enumerate': zipForEnumerate,
};

const recommended: (keyof typeof rules)[] = [
  'encode-hex-case',
  'flatten-for-length',
  'fold-to-map',
  'reverse-append',
  'reverse-for-last',
  'zip-for-enumerate',
];

function recommendedAt(level: string): Record<string, string> {
  return Object.fromEntries(recommended.map((name) => [`perf/${name}`, level]));
}

export default definePack({
  name: 'perf',
  rules,
  configs: {
    // Speed seldom matters in tests.
    recommended: {
      rules: recommendedAt('warn'),
      overrides: [{ files: ['test', 'tests'], rules: recommendedAt('off') }],
    },
  },
});
