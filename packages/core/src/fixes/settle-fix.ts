import type { ParsedModule, Span } from '@erlint/syntax';
import type { Edit, Fix } from '../diagnostic.js';
import type { ProposedFix } from '../rule/context.js';
import { byPosition } from './edits.js';

/** A rule's fix as plain data, or nothing if it would edit a header or what a macro stands for. */
export function settleFix({ title, safe, edits }: ProposedFix, module: ParsedModule): Fix | undefined {
  if (edits.length === 0 || !edits.every(({ target, text }) => mayEdit(target, text, module)))
    return undefined;
  const settled = edits
    .map(({ target: { start, end }, text }) => ({
      start,
      end,
      text: withLineEndsOf(module.source.text, text),
    }))
    .sort(byPosition);
  checkRanges(settled, module.source.text.length);
  return { title, safe, edits: settled };
}

function mayEdit(target: Span, replacement: string, { source, written }: ParsedModule): boolean {
  // Forms in the abstract format have no text to edit.
  if (source.text === '' && target.end > 0) return false;
  // After a `-file` attribute the same text goes by another name.
  const isInModule = (span: Span): boolean => span.source.text === source.text;
  if (!isInModule(target) || ('macro' in target && target.macro !== undefined)) return false;
  return written.macroUses.every((use) => {
    if (use.end <= target.start || use.start >= target.end || !isInModule(use)) return true;
    // A use may be moved whole. Its arguments stay as they are, since its body may repeat or quote them.
    const isCovered = target.start <= use.start && use.end <= target.end;
    return isCovered && replacement.includes(source.text.slice(use.start, use.end));
  });
}

function withLineEndsOf(file: string, text: string): string {
  const needsReturns = text.includes('\n') && file.includes('\r\n') && !/(?<!\r)\n/.test(file);
  return needsReturns ? text.replaceAll(/\r?\n/g, '\r\n') : text;
}

function checkRanges(edits: readonly Edit[], length: number): void {
  for (const [index, edit] of edits.entries()) {
    const next = edits[index + 1];
    if (!(edit.start >= 0 && edit.start <= edit.end && edit.end <= length)) {
      throw new Error(`a fix edits offsets ${edit.start} to ${edit.end}, which are no stretch of the file`);
    }
    if (next && edit.end > next.start) throw new Error('the edits of a fix overlap');
  }
}
