/** A place as the compiler counts it: from 1, with columns in code points. */
export interface Position {
  readonly line: number;
  /** Absent in forms that were given with line numbers alone. */
  readonly column: number | undefined;
}

/** The text that a node was read from. Offsets count UTF-16 units of `text`. */
export interface Source {
  /** The file that the compiler would name, which a `-file` attribute can change. */
  readonly path: string;
  readonly text: string;
  position(offset: number): Position;
  /** Whether the code here is marked as generated, as only forms in the abstract format can be. */
  isGenerated?(offset: number): boolean;
}

/** A stretch of source that a finding can point at. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}
