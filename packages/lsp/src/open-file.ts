import { disk } from '@erlint/project';
import { decodeSource } from '@erlint/syntax';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { ShownFile } from './diagnostics.js';
import { FileText } from './text.js';
import { pathOf } from './uris.js';

/** One version of a file that is open in the editor. */
export interface OpenFile extends ShownFile {
  readonly path: string;
  /** A header is often reached through a link, such as those in rebar3's _build. */
  readonly realPath: string;
  readonly version: number;
  /** What to lint. */
  readonly content: string | Uint8Array;
}

/** Absent for a document that is no file. */
export function openFile(document: TextDocument): OpenFile | undefined {
  const { uri, version } = document;
  const path = pathOf(uri);
  const editorText = document.getText();
  if (path === undefined) return undefined;
  const text = new FileText(editorText);
  // Only the saved bytes show a wrong encoding.
  const saved = disk.read(path);
  const content = saved && decodeSource(saved).text === text.text ? saved : editorText;
  return { uri, version, path, realPath: realPathOf(path), text, content };
}

export function realPathOf(path: string): string {
  return disk.realPath(path) ?? path;
}

export function isErlangSource(path: string, text: string): boolean {
  return /\.(?:[eh]rl|escript)$/.test(path) || /^#!.*escript/.test(text);
}
