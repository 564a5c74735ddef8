import { formatPlace, isError, type Finding } from '@erlint/runner';
import {
  DiagnosticSeverity,
  DiagnosticTag,
  type Diagnostic,
  type DiagnosticRelatedInformation,
} from 'vscode-languageserver';
import type { FileText } from './text.js';

export interface ShownFile {
  readonly uri: string;
  readonly text: FileText;
}

/** A finding as the editor gets it. */
export interface Shown {
  readonly uri: string;
  readonly diagnostic: Diagnostic;
  /** Absent when the diagnostic only says why the file was not checked. */
  readonly finding?: Finding;
}

/** Finds the file that a finding names. There is none for a stand-in header, or a name that `-file` made up. */
export type FindFile = (path: string) => ShownFile | undefined;

export function show(finding: Finding, module: ShownFile, findFile: FindFile): Shown {
  const file = findFile(finding.file);
  const message = finding.help === undefined ? finding.message : `${finding.message}\n${finding.help}`;
  const diagnostic: Diagnostic = {
    range: file ? file.text.rangeOf(finding) : module.text.rangeBetween(0, 0),
    severity: isError(finding) ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: 'erlint',
    code: finding.rule,
    message: file ? message : `${formatPlace(finding)}: ${message}`,
    tags: tagsOf(finding.rule),
    relatedInformation: relatedTo(finding, findFile),
  };
  return { uri: (file ?? module).uri, diagnostic, finding };
}

/** So that a file that could not be checked does not look clean. */
export function showRefusal(message: string, { uri, text }: ShownFile): Shown {
  const range = text.rangeBetween(0, 0);
  return { uri, diagnostic: { range, severity: DiagnosticSeverity.Error, source: 'erlint', message } };
}

/** Editors dim what is unused and strike out what is deprecated. */
function tagsOf(rule: string): DiagnosticTag[] | undefined {
  if (/(^|\/)unused-/.test(rule)) return [DiagnosticTag.Unnecessary];
  return /(^|\/)deprecated-(function|type|call)/.test(rule) ? [DiagnosticTag.Deprecated] : undefined;
}

function relatedTo({ related }: Finding, findFile: FindFile): DiagnosticRelatedInformation[] | undefined {
  return related?.flatMap((place) => {
    const file = findFile(place.file);
    return file
      ? { location: { uri: file.uri, range: file.text.rangeOf(place) }, message: place.message }
      : [];
  });
}
