import { createRequire } from 'node:module';

const compiled = new Map<string, RegExp>();
let hasFallback = false;

/**
 * A regular expression from a rule's options, compiled once. It may begin with `(?i)`, and use `\p{Lu}`.
 * One such as `^([a-z]+_?)*$`, which would backtrack for hours on a long name, runs in linear time.
 */
export function compileRegex(source: string): RegExp {
  let regex = compiled.get(source);
  if (regex !== undefined) return regex;
  if (/\)[*+{]/.test(source)) fallBackOnLinearEngine();
  const ignoresCase = source.startsWith('(?i)');
  const flags = (ignoresCase ? 'i' : '') + (/\\p\{/i.test(source) ? 'u' : '');
  compiled.set(source, (regex = new RegExp(ignoresCase ? source.slice('(?i)'.length) : source, flags)));
  return regex;
}

/** This holds for the whole process, but changes no result. That engine takes no lookahead and no `(?i)`. */
function fallBackOnLinearEngine(): void {
  if (hasFallback) return;
  hasFallback = true;
  // Few runs need the module, and it is slow to load.
  const v8 = createRequire(import.meta.url)('node:v8') as typeof import('node:v8');
  v8.setFlagsFromString('--enable-experimental-regexp-engine-on-excessive-backtracks');
}
