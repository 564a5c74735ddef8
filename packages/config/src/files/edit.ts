import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { applyEdits, findNodeAtLocation, getNodeValue, modify, parseTree } from 'jsonc-parser';
import { isPlainUtf8 } from './decode.js';

/** Sets the value under the keys, or adds one to the array there unless it has it. */
export type ConfigEdit = { readonly keys: readonly string[] } & (
  { readonly set: string } | { readonly add: string }
);

/** Edits a configuration in JSON and keeps its comments. Leaves one in any other format or encoding alone, and gives false. */
export function editConfigFile(path: string, edits: readonly ConfigEdit[]): boolean {
  const name = basename(path);
  const content = readFileSync(path);
  const [, mark = '', original = ''] = /^(\uFEFF?)([^]*)$/.exec(content.toString()) ?? [];
  const isJson = name.endsWith('.json') || (name === '.erlintrc' && /^\s*[{/]/.test(original));
  if (!isJson || !isPlainUtf8(content)) return false;
  const prefix = name === 'package.json' ? ['erlint'] : [];
  const text = edits.reduce(
    (before, edit) => edited(before, { ...edit, keys: [...prefix, ...edit.keys] }),
    original,
  );
  writeFileSync(path, mark + text);
  return true;
}

function edited(text: string, edit: ConfigEdit): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const options = {
    formattingOptions: { insertSpaces: !indent.startsWith('\t'), tabSize: indent.length },
    // By custom `$schema` comes first.
    getInsertionIndex: (others: string[]) => (edit.keys[0] === '$schema' ? 0 : others.length),
  };
  if ('set' in edit) return applyEdits(text, modify(text, [...edit.keys], edit.set, options));
  const tree = parseTree(text);
  const items = (tree && findNodeAtLocation(tree, [...edit.keys]))?.children ?? [];
  if (items.some((item) => getNodeValue(item) === edit.add)) return text;
  return applyEdits(text, modify(text, [...edit.keys, -1], edit.add, options));
}
