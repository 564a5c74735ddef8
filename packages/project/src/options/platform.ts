import { atom, tuple } from '@erlint/syntax';
import type { CompilerOption } from './options.js';
import { nameOf, tagged } from './proplists.js';

const PROCESSORS: Readonly<Record<string, string>> = { x64: 'x86_64', arm64: 'aarch64', ia32: 'i686' };
const SYSTEMS: Readonly<Record<string, string>> = { linux: 'pc-linux-gnu', darwin: 'apple-darwin' };
const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  digit: '0-9',
  lower: 'a-z',
  punct: '!-/:-@[-`{-~',
  space: '\\s',
  upper: 'A-Z',
  word: '\\w',
  xdigit: '0-9a-fA-F',
};

/** What rebar3 matches a `platform_define` against, such as `27.0-x86_64-pc-linux-gnu-64`. */
export function platformName(version: string): string {
  const { arch, platform } = process;
  const system =
    platform === 'win32'
      ? 'win32'
      : `${PROCESSORS[arch] ?? arch}-${SYSTEMS[platform] ?? `unknown-${platform}`}`;
  return `${version}-${system}-${['ia32', 'arm'].includes(arch) ? 32 : 64}`;
}

/** Turns each `{platform_define, Regex, Name}` into `{d, Name}` or nothing. One whose pattern cannot be read stays. */
export function decidePlatformDefines(
  options: readonly CompilerOption[],
  platform: string,
): CompilerOption[] {
  return options.flatMap((option) => {
    const [pattern, ...macro] = tagged(option.term, 'platform_define') ?? [];
    const matcher = pattern && fromPcre(nameOf(pattern) ?? '');
    if (matcher === undefined) return [option];
    return matcher.test(platform) ? [{ ...option, term: tuple(atom('d'), ...macro) }] : [];
  });
}

/** Exact enough for one short line of ASCII: a flag holds for the whole pattern, and every group may backtrack. */
function fromPcre(pattern: string): RegExp | undefined {
  const hasFlag = (flag: string): boolean => new RegExp(`\\(\\?[a-z]*${flag}[a-z]*[-:)]`).test(pattern);
  const source = (hasFlag('x') ? pattern.replace(/\s+|#.*/g, '') : pattern)
    .replace(/\\Q(.*?)(?:\\E|$)/g, (_, text: string) => text.replace(/\W/g, '\\$&'))
    .replace(/\(\?#[^)]*\)|\(\?[imsxU-]+\)/g, '')
    .replace(/\(\?(?:[imsxU-]+:|[>|]|P<\w+>|'\w+')/g, '(?:')
    .replace(/\[:(\w+):\]/g, (whole, name: string) => POSIX_CLASSES[name] ?? whole)
    .replace(/\\.|[*+?}]\+/g, (part) => {
      if (part === '\\A') return '^';
      if (part === '\\z' || part === '\\Z') return '$';
      return part.startsWith('\\') ? part : part.slice(0, -1);
    });
  try {
    return new RegExp(source, hasFlag('i') ? 'i' : '');
  } catch {
    return undefined;
  }
}
