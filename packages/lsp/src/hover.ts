import { rulePage } from '@erlint/config';
import { MarkupKind, type Hover, type Position } from 'vscode-languageserver';
import type { CheckedFile } from './checker.js';
import { touches } from './text.js';

/** Explains the rules of the findings at a position. */
export async function hover(
  { shown, session, path }: CheckedFile,
  position: Position,
): Promise<Hover | null> {
  const here = shown.filter(
    ({ finding, diagnostic }) => finding && touches(diagnostic.range, { start: position, end: position }),
  );
  if (here.length === 0) return null;
  const names = new Set(here.map(({ finding }) => finding?.rule));
  const { rules } = await session.configurationFor(path);
  const pages = [...rules].filter(([name]) => names.has(name)).map(([name, rule]) => rulePage(name, rule));
  if (pages.length === 0) return null;
  return {
    contents: { kind: MarkupKind.Markdown, value: pages.join('\n\n---\n\n') },
    range: here[0]?.diagnostic.range,
  };
}
