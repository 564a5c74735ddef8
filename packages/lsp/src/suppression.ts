import { kindOfFile, type Edit } from '@erlint/core';
import type { Finding } from '@erlint/runner';
import { commentsOf, SourceFile } from '@erlint/syntax';
import { isErlangSource } from './open-file.js';
import type { FileText } from './text.js';

/** The rules of such a comment, up to its reason. */
const NEXT_LINE_COMMENT = /^(\s*%+\s*erlint-disable-next-line\s+(?!--)\S.*?)(\s+--(\s.*)?)?\s*$/;

/** The comment that silences a finding. There is no room for one on a line that lies wholly inside a string. */
export function suppressionFor({ rule, line, file: path }: Finding, file: FileText): Edit | undefined {
  if (line === null || line < 1) return undefined;
  const { text } = file;
  const [start, end] = [file.lineStart(line), file.lineEnd(line)];
  const content = text.slice(start, end);
  const indent = content.slice(0, content.length - content.trimStart().length);
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  if (!isErlangSource(path, text) && kindOfFile(path, []) !== 'terms')
    return insertion(start, `${indent}# erlint-disable-next-line ${rule}${newline}`);
  const candidates: Edit[] = [];

  const above =
    line > 1 ? NEXT_LINE_COMMENT.exec(text.slice(file.lineStart(line - 1), file.lineEnd(line - 1))) : null;
  if (above?.[1] !== undefined)
    candidates.push(insertion(file.lineStart(line - 1) + above[1].length, `, ${rule}`));
  if (!content.startsWith('#!')) {
    candidates.push(insertion(start, `${indent}%% erlint-disable-next-line ${rule}${newline}`));
  }
  candidates.push(insertion(end, ` % erlint-disable-line ${rule}`));
  return candidates.find((edit) => makesDirective(text, edit));
}

function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Inside a string, or behind another comment, the new text would only be text. */
function makesDirective(text: string, edit: Edit): boolean {
  const edited = new SourceFile('', text.slice(0, edit.start) + edit.text + text.slice(edit.start));
  const lastAdded = edit.start + edit.text.trimEnd().length - 1;
  const comment = commentsOf(edited).find(({ start, end }) => start <= lastAdded && lastAdded < end);
  return comment !== undefined && /^%+\s*erlint-disable/.test(comment.text);
}
