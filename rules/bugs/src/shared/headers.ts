import type { ModuleContext, Source } from '@erlint/sdk';

/** Tells the module and the headers that it has by `-include` from those of libraries, which are not the user's to change. */
export function ownSources({ source, written }: ModuleContext): (other: Source) => boolean {
  const paths = new Set([source.path]);
  for (const { kind, source: includer, header } of written.includes) {
    if (kind === 'include' && header && paths.has(includer.path)) paths.add(header.path);
  }
  return ({ path }) => paths.has(path);
}
