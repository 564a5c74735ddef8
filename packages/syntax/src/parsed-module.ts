import type { FoundFile } from './options.js';
import type { Source } from './source.js';
import type { Form } from './tree/forms.js';
import type { Include, WrittenText } from './written.js';

/** How a file's text is stored. With `-bom`, and in UTF-16, a byte-order mark comes before the text. */
export type Encoding = 'utf-8' | 'latin-1' | 'utf-8-bom' | 'utf-16le' | 'utf-16be';

/** What the front end makes of one file and its headers. */
export interface ParsedModule {
  readonly source: Source;
  readonly encoding: Encoding;
  /** As `epp:parse_file` orders them: a `fileAttribute` first and `eof` last. */
  readonly forms: readonly Form[];
  /** False when an option was refused or a limit passed. A problem says which, and nothing else can be judged. */
  readonly complete: boolean;
  /** The language features in force, such as `maybe_expr`. */
  readonly features: ReadonlySet<string>;
  readonly written: WrittenText;
  /** The macros that the conditionals ask about, in the module and its headers. */
  readonly testedMacros?: () => ReadonlySet<string>;
  /** What an include in the file at `from` would find, as in a branch that was skipped. */
  readonly findHeader?: (kind: Include['kind'], name: string, from: string) => FoundFile | undefined;
}
