import type { Coverage, FileReport, Finding, SourceLines } from '@erlint/runner/reporting';

export interface Report {
  readonly files: readonly FileReport[];
  /** What relative paths start from. */
  readonly cwd: string;
  readonly sources: SourceLines;
  readonly summaryOf: (rule: string) => string | undefined;
  /** What kept erlint from doing all of its job. */
  readonly failures: readonly string[];
  readonly coverage?: Coverage;
  /** Whether to name the modules that the coverage counts. */
  readonly listsUnchecked?: boolean | undefined;
  /** How many findings `--fix` mended. */
  readonly fixed?: number;
  /** How many findings the baseline hid. */
  readonly baselined?: number;
  /** Whether a count for each rule is wanted in the place of the findings. */
  readonly statistics?: boolean | undefined;
  /** Whether the command that made the report takes `--fix`. */
  readonly canFix?: boolean;
}

export interface Screen {
  readonly colour: boolean;
  readonly columns: number;
}

/** Gives the text in pieces, as a report can be larger than is good to hold at once. */
export type Formatter = (report: Report, screen: Screen) => readonly string[] | Generator<string>;

export function findingsOf({ files }: Pick<Report, 'files'>): Finding[] {
  return files.flatMap((file) => file.diagnostics);
}

/** The message with its help, for a format that has one field for both. */
export function fullMessage({ message, help }: Finding): string {
  return help === undefined ? message : `${message}\nhelp: ${help}`;
}
