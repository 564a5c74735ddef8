import type { Source } from './source.js';
import type { Form } from './tree/forms.js';
import type { WrittenText } from './written.js';

/** What the front end makes of one file and its headers. */
export interface ParsedModule {
  readonly source: Source;
  /** As `epp:parse_file` orders them: a `fileAttribute` first and `eof` last. */
  readonly forms: readonly Form[];
  /** The language features in force, such as `maybe_expr`. */
  readonly features: ReadonlySet<string>;
  readonly written: WrittenText;
}
