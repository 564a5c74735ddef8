export { disk, withBuffers, type FileSystem, type FolderEntry } from './files/file-system.js';
export type { Input, Tracked } from './inputs.js';
export type { Notice } from './layout/layout.js';
export { macroOption, parseErlcFlags, type ErlcFlags } from './options/erlc-flags.js';
export { isStandIn } from './otp/library.js';
export type { ReleaseChoice } from './otp/release-choice.js';
export type { Compilation } from './scope.js';
export { Workspace, type WorkspaceOptions } from './workspace.js';
