import type { ProposedFix } from '@erlint/core';
import {
  parseWritten,
  quoteString,
  type Source,
  type Span,
  type WrittenFile,
  type WrittenForm,
  type WrittenText,
} from '@erlint/syntax';

type Edits = ProposedFix['edits'];

/** The edits that put text on one side of a node, or on both, as in `{ before: '(', after: ')' }`. */
export function insertText(
  { source, start, end }: Span,
  { before, after }: { before?: string; after?: string },
): Edits {
  return [
    ...(before ? [{ target: { source, start, end: start }, text: before }] : []),
    ...(after ? [{ target: { source, start: end, end }, text: after }] : []),
  ];
}

/**
 * The edits that make the file include a header, and none if it does so already.
 * A name such as `kernel/include/logger.hrl` gets `-include_lib`.
 */
export function addInclude(
  header: string,
  { source, written }: { source: Source; written: WrittenText | WrittenFile },
): Edits {
  const included =
    'includes' in written ? written.includes : written.forms.filter((form) => form.type === 'include');
  if (included.some(({ name }) => name === header)) return [];
  const directive = `-${/^\w+\/(?:include|src)\//.test(header) ? 'include_lib' : 'include'}(${quoteString(header)}).`;
  const anchor = lastOfPreamble('forms' in written ? written : writtenFileOf(source));
  if (!anchor) return insertText({ source, start: 0, end: 0 }, { before: `${directive}\n` });
  // A comment on the anchor's line stays with it.
  const end =
    anchor.end + (/^[ \t]*(?:%.*)?(?=\r?\n|$)/.exec(source.text.slice(anchor.end))?.[0].length ?? 0);
  return insertText(
    { source, start: end, end },
    { after: `${anchor.type === 'include' ? '\n' : '\n\n'}${directive}` },
  );
}

const writtenFiles = new WeakMap<Source, WrittenFile>();

function writtenFileOf(source: Source): WrittenFile {
  const file = writtenFiles.get(source) ?? parseWritten(source);
  writtenFiles.set(source, file);
  return file;
}

const HOLDS_CODE = new Set(['function', 'recordDefinition', 'typeDefinition', 'spec', 'macroUse', 'raw']);

/** The last include that every build reads before any code, or else the last attribute that an include would follow. */
function lastOfPreamble(file: WrittenFile): WrittenForm | undefined {
  const code = file.forms.findIndex(({ type }) => HOLDS_CODE.has(type));
  const preamble = (code < 0 ? file.forms : file.forms.slice(0, code)).filter(
    (form) => file.branchesAround(form).length === 0,
  );
  return (
    preamble.findLast(({ type }) => type === 'include') ??
    preamble.findLast(({ type }) => type === 'exportAttribute' || type === 'moduleAttribute')
  );
}
