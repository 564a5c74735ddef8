// Generated from schema/ by `npm run generate`.

/**
 * What `erlint --format json` writes. A later erlint may add fields.
 */
export interface Report {
  version: 1;
  /**
   * Every file checked, clean or not.
   */
  files: ReportedFile[];
  /**
   * The lengths of `files`, `checkedInPart` and `leftOut`. `erlint erlc` has none of the fields from here on.
   */
  counts?: {
    checked: number;
    checkedInPart: number;
    leftOut: number;
  };
  /**
   * Those of the files that lack something, such as a dependency's header.
   */
  checkedInPart?: UncheckedModule[];
  /**
   * Modules that were found and not checked.
   */
  leftOut?: UncheckedModule[];
  /**
   * The release that was checked for, where nothing names one.
   */
  assumedRelease?: number;
}
export interface ReportedFile {
  path: string;
  diagnostics: ReportedDiagnostic[];
}
export interface ReportedDiagnostic {
  rule: string;
  severity: 'error' | 'warning';
  /**
   * On a warning of the compiler that fails the build, because `warnings_as_errors` is set.
   */
  treatedAsError?: true;
  message: string;
  /**
   * Where the finding is, which may be a header.
   */
  file: string;
  /**
   * The compiler's, or null where it gives none.
   */
  line: number | null;
  /**
   * The compiler's, in code points from 1, or null where it gives none.
   */
  column: number | null;
  endLine: number | null;
  /**
   * Just past the last character concerned.
   */
  endColumn: number | null;
  /**
   * The finding as the compiler gives it, on every finding that the compiler has too.
   */
  errorInfo?: {
    module: string;
    /**
     * An Erlang term.
     */
    descriptor: string;
  };
  help?: string;
  /**
   * Elvis's name for the rule. Only `erlint elvis` gives it.
   */
  elvis?: string;
  /**
   * What erlint only assumes. A finding that rests on it is a warning, and fails no run.
   */
  assumption?: string;
  related?: {
    message: string;
    file: string;
    line: number;
    column: number | null;
  }[];
  fix?: {
    title: string;
    /**
     * Whether it keeps what the code does.
     */
    safe: boolean;
    /**
     * Items: Replaces the text between two offsets, in UTF-16 units, of the file's decoded text.
     */
    edits: {
      start: number;
      end: number;
      text: string;
    }[];
  };
}
export interface UncheckedModule {
  path: string;
  reasons: string[];
}
