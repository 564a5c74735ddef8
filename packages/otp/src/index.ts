export { LATEST_RELEASE, loadRelease, RELEASES } from './load.js';
export type * from './release.js';
export { standInHeader } from './headers.js';
export { IS_EXECUTABLE, hasOwnFile, readOwnFile } from './own-files.js';
