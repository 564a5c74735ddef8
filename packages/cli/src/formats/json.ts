import { printableJson } from '../text.js';
import type { Report } from './formatter.js';

export function* format({ files, coverage }: Report): Generator<string> {
  const counts = coverage && {
    checked: files.length,
    checkedInPart: coverage.checkedInPart.length,
    leftOut: coverage.leftOut.length,
  };
  yield '{"version":1,"files":[';
  for (const [index, file] of files.entries()) yield (index === 0 ? '' : ',') + printableJson(file);
  yield coverage ? `],${printableJson({ counts, ...coverage }).slice(1)}\n` : ']}\n';
}
