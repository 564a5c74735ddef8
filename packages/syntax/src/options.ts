import type { HeaderCache } from './preprocessor/header-cache.js';
import type { Term } from './terms/term.js';

/** A file's bytes, or its text where an editor or a test has that already. */
export type FileContent = Uint8Array | string;

export interface FoundFile {
  /** The name that findings in the file carry. */
  readonly path: string;
  readonly content: FileContent;
}

/** The front end reads no file itself, so whoever supplies the host sees all that a module depends on. */
export interface Host {
  /** The file `name` in the first of `folders` that has it. `searchFolders` does this as the compiler does. */
  find(name: string, folders: readonly string[]): FoundFile | undefined;
  /** The header that `-include_lib("application/name")` means, once the include path has failed. */
  findInApplication(application: string, name: string): FoundFile | undefined;
  /** For `-doc {file, Name}`, where a folder is an error and a missing file only a warning. */
  isFolder?(path: string): boolean;
  /** For `-include("$NAME/…")`. */
  environmentVariable(name: string): string | undefined;
}

export interface FeatureSetting {
  /** A feature, or `all`. */
  readonly name: string;
  readonly enabled: boolean;
}

export interface SyntaxOptions {
  /** An OTP release, such as 29. The default is the newest. */
  readonly release?: number;
  /** In the order given, as `-enable-feature` and `-disable-feature`. */
  readonly features?: readonly FeatureSetting[];
}

export interface ParseOptions extends SyntaxOptions {
  readonly path: string;
  readonly content: FileContent;
  /** As `-D`, in order. A macro without a value is `true`. */
  readonly macros?: Iterable<readonly [name: string, value: Term | undefined]>;
  /** As `-I`. The including file's folder, `.` and the module's folder are searched before these. */
  readonly includePaths?: readonly string[];
  /** Without one, no header is found. */
  readonly host?: Host;
  readonly headerCache?: HeaderCache;
  /** The compiler's option: name files without their folders. */
  readonly deterministic?: boolean;
  /** OTP 25 refuses a call to such a function in an `-if`, but lets an unknown one count as false. */
  readonly isAutoImported?: (name: string, arity: number) => boolean;
  /** Leave out the functions of the module's own file, which are most of the work. */
  readonly attributesOnly?: boolean;
  /** Read the file as `escript -s` does. */
  readonly escript?: boolean;
  /** Report a wrong encoding once and read on, where the compiler gives up or goes astray. */
  readonly recoverEncoding?: boolean;
}
