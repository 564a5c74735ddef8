export type Severity = 'error' | 'warning';

/** Replaces the text between two offsets of a file's decoded text. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Fix {
  /** What it does, as an editor's menu would say it. */
  readonly title: string;
  /** A safe fix keeps what the code does. Any other needs a look. */
  readonly safe: boolean;
  readonly edits: readonly Edit[];
}

export interface RelatedPlace {
  readonly message: string;
  readonly file: string;
  readonly line: number;
  readonly column: number | null;
}

/** The finding as the compiler would give it. */
export interface ErrorInfo {
  readonly module: string;
  /** An Erlang term. */
  readonly descriptor: string;
}

/** One finding. It is plain data, so that it can cross threads and be cached. */
export interface Diagnostic {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  /** Where the finding is, which may be a header. */
  readonly file: string;
  /** The compiler's position, in code points, or null where it gives none. */
  readonly line: number | null;
  readonly column: number | null;
  /** Just past the last character concerned. */
  readonly endLine: number | null;
  readonly endColumn: number | null;
  readonly errorInfo?: ErrorInfo;
  readonly help?: string;
  /** What erlint only assumes, as a clause. A finding that rests on it is a warning, and fails no run. */
  readonly assumption?: string;
  readonly related?: readonly RelatedPlace[];
  readonly fix?: Fix;
}

/** The rule that says what kept some code from being checked. */
export const NOT_CHECKED = 'not-checked';

const FRONT_END = new Set(['erl_scan', 'epp', 'erl_parse']);

/** Whether the scanner, the preprocessor or the parser refused a form, which is then lost. */
export function isFrontEndError({ severity, errorInfo }: Diagnostic): boolean {
  return severity === 'error' && FRONT_END.has(errorInfo?.module ?? '');
}
