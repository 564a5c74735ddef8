import { join } from 'node:path';
import { standInHeader, type Release } from '@erlint/otp';
import type { FoundFile } from '@erlint/syntax';
import type { Files } from '../files/files.js';
import { libraryFolders, nameOfFolder } from '../layout/applications.js';
import { lazy, memoize } from '../memo.js';
import type { Installation } from './installation.js';

/** Starts the path of a header that erlint supplies, which is on no disk. */
const STAND_IN_ROOT = '<otp>/';

/** OTP's own applications: those of an installation, and stand-ins for their headers. */
export class OtpLibrary {
  constructor(
    private readonly files: Files,
    readonly release: Release,
    readonly installation: Installation | undefined,
  ) {}

  /** By application. */
  readonly folders = lazy((): ReadonlyMap<string, string> => {
    const folders = this.installation ? libraryFolders(this.files, join(this.installation.root, 'lib')) : [];
    return new Map(folders.toReversed().map((folder) => [nameOfFolder(folder), folder]));
  });

  /** `path` starts with the application, as in `-include_lib`. */
  readonly standIn = memoize((path: string): FoundFile | undefined => {
    const [application = '', ...name] = path.split('/');
    const content = standInHeader(this.release.number, application, name.join('/'));
    return content === undefined ? undefined : { path: STAND_IN_ROOT + path, content };
  });

  /** For a stand-in that includes its neighbour. */
  standInAt(path: string): FoundFile | undefined {
    return this.standIn(path.slice(STAND_IN_ROOT.length));
  }
}

export function isStandIn(path: string): boolean {
  return path.startsWith(STAND_IN_ROOT);
}
