import { isAbsolute, normalize } from 'node:path';
import { searchFolders, type FileContent, type FoundFile, type Host } from '@erlint/syntax';
import type { CodePath } from './code-path.js';
import type { Files } from './files/files.js';
import type { Inputs, Tracked } from './inputs.js';
import { memoize } from './memo.js';
import { isStandIn, type OtpLibrary } from './otp/library.js';

export interface HostSurroundings {
  readonly files: Files;
  readonly inputs: Inputs;
  /** Gives the same bytes for a path every time, which lets the preprocessor reuse its work. */
  readonly readHeader: (path: string) => Uint8Array | undefined;
  readonly variable: (name: string) => string | undefined;
  readonly cwd: string;
}

type Search = (name: string) => Tracked<FoundFile | undefined>;

const MAX_NEARBY_FOLDERS = 2;

/** Finds headers for the preprocessor. */
export class HeaderHost implements Host {
  /** An include path is long and stays the same array, while the folders near a file are named anew each time. */
  private readonly searches = new Map<readonly string[] | string, Search>();
  /** Where the compiler would run. Without a project, headers keep the names that the compiler gives them. */
  private readonly root: string | undefined;

  constructor(
    private readonly surroundings: HostSurroundings,
    private readonly codePath: CodePath,
    private readonly otp: OtpLibrary,
  ) {
    this.root = codePath.project?.layout.root;
  }

  find(name: string, folders: readonly string[]): FoundFile | undefined {
    const { inputs } = this.surroundings;
    const key = folders.length > MAX_NEARBY_FOLDERS ? folders : folders.join('\0');
    let search = this.searches.get(key);
    if (search === undefined) {
      search = memoize((wanted: string) => inputs.track(() => this.searchAsOne(wanted, folders)));
      this.searches.set(key, search);
    }
    return inputs.use(search(name));
  }

  findInApplication(application: string, name: string): FoundFile | undefined {
    const folder = this.codePath.application(application)?.folder ?? this.otp.folders().get(application);
    const found = folder === undefined ? undefined : this.search(name, [folder]);
    // Distributions split OTP into packages, and a project's headers may be in one that is not installed.
    const mayStandIn = this.root !== undefined || this.otp.installation === undefined;
    return found ?? (mayStandIn ? this.otp.standIn(`${application}/${name}`) : undefined);
  }

  isFolder(path: string): boolean {
    const { files, inputs } = this.surroundings;
    inputs.note('folder', this.absolute(path));
    return files.isFolder(this.absolute(path));
  }

  environmentVariable(name: string): string | undefined {
    return this.surroundings.variable(name);
  }

  /** A long include path makes many vain looks. Only the file that was found has to be told apart from them. */
  private searchAsOne(name: string, folders: readonly string[]): FoundFile | undefined {
    const found = this.surroundings.inputs.bundled(() => this.search(name, folders));
    if (found) this.read(found.path);
    return found;
  }

  private search(name: string, folders: readonly string[]): FoundFile | undefined {
    const { root } = this;
    if (root === undefined) return searchFolders(name, folders, this.read);
    const fromRoot = folders.map((folder) =>
      isAbsolute(folder) || isStandIn(folder) ? folder : `${root}/${folder}`,
    );
    const { followLinks } = this.codePath.project?.layout ?? {};
    // A header of the project's own is read where it is edited, even if the build has a link to it or a copy.
    const found = searchFolders(
      name,
      fromRoot,
      (path) => this.read(followLinks?.(path) ?? path) ?? this.read(path),
    );
    if (found === undefined) return undefined;
    const linked = followLinks?.(found.path);
    const isLinked = linked !== undefined && this.read(linked) !== undefined;
    return { path: isLinked ? linked : this.plainName(found.path), content: found.content };
  }

  private readonly read = (path: string): FileContent | undefined => {
    if (isStandIn(path)) return this.otp.standInAt(path)?.content;
    return this.surroundings.readHeader(this.absolute(path));
  };

  private absolute(path: string): string {
    return isAbsolute(path) ? path : `${this.surroundings.cwd}/${path}`;
  }

  /** Without `..`, so that a header has one name for all its includers, unless a link gives `..` another meaning. */
  private plainName(path: string): string {
    const plain = normalize(path);
    if (plain === path) return path;
    const { system } = this.surroundings.files;
    return system.realPath(plain) === system.realPath(path) ? plain : path;
  }
}
