import { posix } from 'node:path';

/** Each takes as many arguments as it has parameters. Further commas belong to the last. */
type TextFunction = (...args: string[]) => string | readonly string[];

export function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

/** What the `%` of a pattern stands for in a word that it matches. */
function stemOf(pattern: string, word: string): string | undefined {
  const [prefix = '', suffix] = pattern.split(/%(.*)/s);
  if (suffix === undefined) return word === pattern ? '' : undefined;
  const fits = word.length >= pattern.length - 1 && word.startsWith(prefix) && word.endsWith(suffix);
  return fits ? word.slice(prefix.length, word.length - suffix.length) : undefined;
}

function filter(patterns: string, text: string, keepsMatches: boolean): string[] {
  const all = wordsOf(patterns);
  return wordsOf(text).filter((word) => all.some((one) => stemOf(one, word) !== undefined) === keepsMatches);
}

export function replacePattern(pattern: string, replacement: string, text: string): string[] {
  return wordsOf(text).map((word) => {
    const stem = stemOf(pattern.trim(), word);
    return stem === undefined ? word : replacement.replace('%', () => stem);
  });
}

/** make's functions that work on text alone. */
export const TEXT_FUNCTIONS: ReadonlyMap<string, TextFunction> = new Map(
  Object.entries<TextFunction>({
    subst: (from, to, text) => (from === '' ? text + to : text.split(from).join(to)),
    patsubst: replacePattern,
    strip: wordsOf,
    findstring: (part, text) => (text.includes(part) ? part : ''),
    filter: (patterns, text) => filter(patterns, text, true),
    'filter-out': (patterns, text) => filter(patterns, text, false),
    sort: (text) => [...new Set(wordsOf(text))].sort(),
    word: (index, text) => wordsOf(text)[Number(index) - 1] ?? '',
    wordlist: (first, last, text) => wordsOf(text).slice(Number(first) - 1, Number(last)),
    words: (text) => String(wordsOf(text).length),
    firstword: (text) => wordsOf(text).slice(0, 1),
    lastword: (text) => wordsOf(text).slice(-1),
    dir: (text) => wordsOf(text).map((path) => path.slice(0, path.lastIndexOf('/') + 1) || './'),
    notdir: (text) => wordsOf(text).map((path) => path.slice(path.lastIndexOf('/') + 1)),
    suffix: (text) => wordsOf(text).flatMap((path) => posix.extname(path) || []),
    basename: (text) => wordsOf(text).map((path) => path.replace(/\.[^./]*$/, '')),
    addprefix: (prefix, text) => wordsOf(text).map((word) => prefix + word),
    addsuffix: (suffix, text) => wordsOf(text).map((word) => word + suffix),
    join: (left, right) => {
      const [firsts, seconds] = [wordsOf(left), wordsOf(right)];
      return [...firsts.map((word, index) => word + (seconds[index] ?? '')), ...seconds.slice(firsts.length)];
    },
  }),
);
