import { atom, textOf, tuple, type Term } from '@erlint/syntax';
import { tagged } from './proplists.js';

const PROCESSORS: Readonly<Record<string, string>> = { x64: 'x86_64', arm64: 'aarch64', ia32: 'i686' };
const SYSTEMS: Readonly<Record<string, string>> = { linux: 'pc-linux-gnu', darwin: 'apple-darwin' };

/** What rebar3 matches a `platform_define` against, such as `27.0-x86_64-pc-linux-gnu-64`. */
export function platformName(version: string): string {
  const { arch, platform } = process;
  const system =
    platform === 'win32'
      ? 'win32'
      : `${PROCESSORS[arch] ?? arch}-${SYSTEMS[platform] ?? `unknown-${platform}`}`;
  return `${version}-${system}-${['ia32', 'arm'].includes(arch) ? 32 : 64}`;
}

/** Turns each `{platform_define, Regex, Name}` into `{d, Name}` or nothing. */
export function decidePlatformDefines(options: readonly Term[], platform: string): Term[] {
  return options.flatMap((option) => {
    const [pattern, ...macro] = tagged(option, 'platform_define') ?? [];
    if (pattern === undefined) return [option];
    return matches(textOf(pattern) ?? '', platform) ? [tuple(atom('d'), ...macro)] : [];
  });
}

function matches(pattern: string, platform: string): boolean {
  try {
    return new RegExp(pattern).test(platform);
  } catch {
    return false;
  }
}
