import { isFrontEndError } from '@erlint/core';
import { decodeSource } from '@erlint/syntax';
import { existsSync, readFileSync } from 'node:fs';
import type { Finding } from '../findings.js';
import { isHeader } from '../stages/includers.js';
import type { Run } from '../run.js';
import type { Session } from '../session.js';
import { codeOnLine } from '../source-lines.js';
import type { Entry } from './baseline.js';

/** Of the entries that a run did not find, those about code that is still there and that it could not check. */
export async function uncheckedAmong(missed: readonly Entry[], run: Run, session: Session): Promise<Entry[]> {
  const byFile = new Map<string, Entry[]>();
  for (const entry of missed)
    if (byFile.get(entry.file)?.push(entry) === undefined) byFile.set(entry.file, [entry]);
  const checked = new Set(run.files.map(({ path }) => path));
  const inPart = new Set([
    ...run.coverage.checkedInPart.map(({ path }) => path),
    ...run.files.flatMap(({ path, diagnostics }) => (diagnostics.some(costsCode) ? path : [])),
  ]);
  const seesAllIncluders =
    inPart.size + run.coverage.leftOut.length === 0 && (session.options.paths ?? []).length === 0;

  const unchecked: Entry[][] = [];
  for (const [file, entries] of byFile) {
    if (!existsSync(file)) continue;
    const configuration = await session.configurationFor(file);
    if (configuration.ignores(file)) continue;
    const isSeen = isHeader(file) ? seesAllIncluders : checked.has(file) && !inPart.has(file);
    const anywhere = codeIn(decodeSource(readFileSync(file)).text);
    const unseen = isSeen ? await skippedCode(file, session) : anywhere;
    const needsOthers = (rule: string): boolean =>
      inPart.size > 0 && configuration.rules.get(rule)?.conclude !== undefined;
    unchecked.push(entries.filter(({ rule, code }) => (needsOthers(rule) ? anywhere : unseen).has(code)));
  }
  return unchecked.flat();
}

/** A form that does not parse is lost, and what would follow from its loss is held back. */
function costsCode(finding: Finding): boolean {
  return finding.rule === 'limit-exceeded' || isFrontEndError(finding);
}

async function skippedCode(file: string, session: Session): Promise<Set<string>> {
  const { source, written } = (await session.parse(file)).module;
  const own = written.skipped.filter((branch) => branch.source.text === source.text);
  return codeIn(own.map(({ start, end }) => source.text.slice(start, end)).join('\n'));
}

function codeIn(text: string): Set<string> {
  return new Set(text.split('\n').flatMap((line) => codeOnLine(line) ?? []));
}
