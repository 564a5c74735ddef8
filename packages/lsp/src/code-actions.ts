import type { Edit } from '@erlint/core';
import { CodeActionKind, type CodeAction, type Range, type WorkspaceEdit } from 'vscode-languageserver';
import type { CheckedFile } from './checker.js';
import type { Shown } from './diagnostics.js';
import { realPathOf } from './open-file.js';
import { suppressionFor } from './suppression.js';
import { touches } from './text.js';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.erlint`;

export async function codeActions(
  file: CheckedFile,
  range: Range,
  only: readonly string[] | undefined,
): Promise<CodeAction[]> {
  const isWanted = (kind: string): boolean =>
    only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
  const here = isWanted(CodeActionKind.QuickFix)
    ? file.shown.filter(({ diagnostic }) => touches(diagnostic.range, range))
    : [];
  const suppressions = here.flatMap((shown) => suppress(shown, file));
  return [
    ...here.flatMap((shown) => quickFix(shown, file)),
    ...new Map(suppressions.map((action) => [JSON.stringify(action.edit), action])).values(),
    ...(isWanted(FIX_ALL) ? await fixAll(file) : []),
  ];
}

function quickFix({ finding, diagnostic }: Shown, file: CheckedFile): CodeAction[] {
  if (finding?.fix === undefined) return [];
  const { title, safe, edits } = finding.fix;
  const edit = workspaceEdit(file, edits);
  return [
    {
      title: safe ? title : `${title} (unsafe)`,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnostic],
      isPreferred: safe,
      edit,
    },
  ];
}

function suppress({ finding, diagnostic }: Shown, file: CheckedFile): CodeAction[] {
  const edit = finding && realPathOf(finding.file) === file.realPath && suppressionFor(finding, file.text);
  if (!edit) return [];
  const title = `Disable ${finding.rule} on this line`;
  return [
    { title, kind: CodeActionKind.QuickFix, diagnostics: [diagnostic], edit: workspaceEdit(file, [edit]) },
  ];
}

async function fixAll(file: CheckedFile): Promise<CodeAction[]> {
  if (!file.shown.some(({ finding }) => finding?.fix?.safe)) return [];
  const fixed = await file.session.fixText(file.path);
  if (fixed === undefined) return [];
  return [
    {
      title: 'Apply all safe fixes of erlint',
      kind: FIX_ALL,
      edit: workspaceEdit(file, [difference(file.text.text, fixed)]),
    },
  ];
}

/** One edit of whole lines, from the first that differs to the last, so that marks outside them stay put. */
function difference(before: string, after: string): Edit {
  const [old, now] = [before.split(/(?<=\n)/), after.split(/(?<=\n)/)];
  const shorter = Math.min(old.length, now.length);
  let head = 0;
  while (head < shorter && old[head] === now[head]) head++;
  let tail = 0;
  while (head + tail < shorter && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const start = old.slice(0, head).join('').length;
  const kept = old.slice(old.length - tail).join('').length;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}

function workspaceEdit({ uri, text }: CheckedFile, edits: readonly Edit[]): WorkspaceEdit {
  return {
    changes: {
      [uri]: edits.map((edit) => ({ range: text.rangeBetween(edit.start, edit.end), newText: edit.text })),
    },
  };
}
