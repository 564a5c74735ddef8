import { rulePage } from '@erlint/config';
import { MarkupKind, type Hover, type Position } from 'vscode-languageserver';
import type { CheckedFile } from './checker.js';
import { touches } from './text.js';

/** Explains the rules of the findings at a position. */
export async function hover(
  { shown, session, path }: CheckedFile,
  position: Position,
  kind: MarkupKind,
): Promise<Hover | null> {
  const here = shown.filter(
    ({ finding, diagnostic }) => finding && touches(diagnostic.range, { start: position, end: position }),
  );
  if (here.length === 0) return null;
  const names = new Set(here.map(({ finding }) => finding?.rule));
  const { rules } = await session.configurationFor(path);
  const pages = [...rules].filter(([name]) => names.has(name)).map(([name, rule]) => rulePage(name, rule));
  if (pages.length === 0) return null;
  const markdown = pages.join('\n\n---\n\n');
  const value = kind === MarkupKind.Markdown ? markdown : withoutBlockMarks(markdown);
  return { contents: { kind, value }, range: here[0]?.diagnostic.range };
}

/** The rest of a rule's page reads well as it is. */
function withoutBlockMarks(markdown: string): string {
  return markdown.replace(/^```.*\n([^]*?)^```$|^#+ /gm, (_mark, code?: string) =>
    code === undefined ? '' : code.trimEnd().replace(/^/gm, '    '),
  );
}
