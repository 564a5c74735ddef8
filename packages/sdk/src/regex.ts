import { createRequire } from 'node:module';
import { TimedRegex } from './timed-regex.js';

/** A repeated group that has a repeat or a choice in it. */
const AMBIGUOUS_LOOP = /[*+|}][^(]*\)[*+{]/;
const BEYOND_LINEAR_ENGINE = /\(\?<?[=!]|\\[1-9k]|\{\d/;
const FALLBACK = 'enable-experimental-regexp-engine-on-excessive-backtracks';

const compiled = new Map<string, RegExp>();
let hasFallback = false;

/**
 * A regular expression from a rule's options, compiled once. It may begin with `(?i)`, and use `\p{Lu}`.
 * One such as `^([a-z]+_?)*$`, which would backtrack for hours on a long name, runs in linear time.
 * With a lookaround, a back-reference, a count or a flag it cannot, and a match that takes over a second throws.
 */
export function compileRegex(source: string): RegExp {
  let regex = compiled.get(source);
  if (regex !== undefined) return regex;
  const ignoresCase = source.startsWith('(?i)');
  const flags = (ignoresCase ? 'i' : '') + (/\\p\{/i.test(source) ? 'u' : '');
  const mayRunAway = AMBIGUOUS_LOOP.test(source);
  const needsTimer = mayRunAway && (flags !== '' || BEYOND_LINEAR_ENGINE.test(source));
  if (mayRunAway && !needsTimer) fallBackOnLinearEngine();
  regex = new (needsTimer ? TimedRegex : RegExp)(ignoresCase ? source.slice('(?i)'.length) : source, flags);
  compiled.set(source, regex);
  return regex;
}

/** This holds for the whole process, but changes no result. */
function fallBackOnLinearEngine(): void {
  if (hasFallback) return;
  hasFallback = true;
  // Few runs need these modules, and they are slow to load.
  const load = createRequire(import.meta.url);
  const v8 = load('node:v8') as typeof import('node:v8');
  const { isMainThread } = load('node:worker_threads') as typeof import('node:worker_threads');
  v8.setFlagsFromString(`--${FALLBACK}`);
  // Compiled code is saved at exit, and is of no use to a run that starts under other flags.
  if (isMainThread) process.prependListener('exit', () => v8.setFlagsFromString(`--no-${FALLBACK}`));
}
