import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

/** Which erlint to start, and how. */
export interface Server {
  /** A script runs on the editor's own Node, so the machine needs none. */
  readonly kind: 'script' | 'command';
  readonly path: string;
  readonly args: readonly string[];
  /** For the status bar. */
  readonly description: string;
}

export interface Surroundings {
  readonly isTrusted: boolean;
  readonly folders: readonly string[];
  readonly settings: { readonly path: string; readonly args: readonly string[] };
  /** The script of the erlint that comes with the extension. */
  readonly bundled: string;
}

export function chooseServer({ isTrusted, folders, settings, bundled }: Surroundings): Server {
  if (!isTrusted) {
    const description = 'default rules only, until the workspace is trusted';
    return { kind: 'script', path: bundled, args: ['lsp', '--no-config'], description };
  }
  const args = ['lsp', ...settings.args];
  if (settings.path !== '') {
    const path = /[\\/]/.test(settings.path) ? resolve(folders[0] ?? '', settings.path) : settings.path;
    return { kind: path.endsWith('.js') ? 'script' : 'command', path, args, description: path };
  }
  const own = folders.map(installedFor).find((path) => path !== undefined);
  return { kind: 'script', path: own ?? bundled, args, description: own ? "the project's own" : 'bundled' };
}

/** Reads the disk anew each time, as `require.resolve` would remember an erlint that has since been removed. */
function installedFor(folder: string): string | undefined {
  const places = createRequire(join(folder, 'package.json')).resolve.paths('erlint') ?? [];
  return places
    .map((place) => commandOf(join(place, 'erlint/package.json')))
    .find((path) => path !== undefined);
}

function commandOf(manifest: string): string | undefined {
  try {
    // A manifest of any other shape throws, as a missing one does.
    const { bin } = JSON.parse(readFileSync(manifest, 'utf8')) as { bin: { erlint: string } };
    return join(dirname(manifest), bin.erlint);
  } catch {
    return undefined;
  }
}
