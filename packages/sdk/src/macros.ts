import type { Node } from '@erlint/syntax';
import type { ModuleContext } from './module-context.js';

/** Whether a macro from an `-include_lib` header wrote the node. What `?assert` expands to is not the user's to change. */
export function isFromLibraryMacro({ macro }: Node, { written }: ModuleContext): boolean {
  const home = macro?.definition?.source.path;
  return (
    home !== undefined &&
    written.includes.some(({ kind, header }) => kind === 'include_lib' && header?.path === home)
  );
}
