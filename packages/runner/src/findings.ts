import type { Diagnostic } from '@erlint/core';

export interface Finding extends Diagnostic {
  /** On a warning of the compiler that fails the build, because `warnings_as_errors` is set. */
  readonly treatedAsError?: true;
  /** In a run that stands in for Elvis, its name for the rule. */
  readonly elvis?: string | undefined;
}

export interface FileReport {
  readonly path: string;
  readonly diagnostics: readonly Finding[];
}

export function isError(finding: Finding): boolean {
  return finding.severity === 'error' || finding.treatedAsError === true;
}

/** `file:line:column`, as far as those are known. */
export function formatPlace({ file, line, column }: Pick<Finding, 'file' | 'line' | 'column'>): string {
  return `${file}${line === null ? '' : `:${line}`}${column === null ? '' : `:${column}`}`;
}

/** Leaves a finding in a header with the first file whose report has it. */
export function withoutRepeats(files: readonly FileReport[]): FileReport[] {
  const headers = new Set<string>();
  for (const { path, diagnostics } of files)
    for (const { file } of diagnostics) if (file !== path) headers.add(file);
  const firstSeenIn = new Map<string, string>();
  return files.map(({ path, diagnostics }) => ({
    path,
    diagnostics: diagnostics.filter((finding) => {
      if (!headers.has(finding.file)) return true;
      const key = [formatPlace(finding), finding.rule, isError(finding), finding.message].join('\0');
      if (!firstSeenIn.has(key)) firstSeenIn.set(key, path);
      return firstSeenIn.get(key) === path;
    }),
  }));
}
