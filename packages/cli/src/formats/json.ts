import { printableJson } from '../text.js';
import type { Report } from './formatter.js';

export function format({ files, coverage }: Report): string {
  const counts = coverage && {
    checked: files.length,
    checkedInPart: coverage.checkedInPart.length,
    leftOut: coverage.leftOut.length,
  };
  return printableJson({ version: 1, files, counts, ...coverage });
}
