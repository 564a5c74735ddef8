import { parseWritten, SourceFile, type Term } from '@erlint/syntax';
import { EntryReader, type RuleEntry } from './entries.js';

export interface AttributeRemark {
  readonly start: number;
  readonly end: number;
  readonly message: string;
  readonly isMistake: boolean;
}

export const HAS_ATTRIBUTE = /^[ \t]*-\s*elvis\b/m;

/** What the `-elvis` attributes of a module set, in whichever branch they stand. */
export function readAttributes(text: string): { entries: RuleEntry[]; remarks: AttributeRemark[] } {
  const entries: RuleEntry[] = [];
  const remarks: AttributeRemark[] = [];
  for (const form of parseWritten(new SourceFile('', text)).forms) {
    const { start, end } = form;
    if (form.type === 'unexpandedAttribute' && form.name === 'elvis')
      remarks.push({
        start,
        end,
        message: 'this attribute is passed over, as it uses a macro',
        isMistake: false,
      });
    if (form.type !== 'attribute' || form.name !== 'elvis') continue;
    const reader = new EntryReader();
    entries.push(...reader.entriesOf(form.value));
    for (const { message } of reader.mistakes) remarks.push({ start, end, message, isMistake: true });
    for (const { term, message } of reader.notices.values()) {
      if (!disables(term)) remarks.push({ start, end, message, isMistake: false });
    }
  }
  return { entries, remarks };
}

function disables(entry: Term): boolean {
  return entry.type === 'tuple' && entry.elements[2]?.type === 'atom';
}
