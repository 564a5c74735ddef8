import { printableJson } from '../text.js';
import type { Report } from './formatter.js';

export function format({ files }: Report): string {
  return printableJson({ version: 1, files });
}
