import { atom, integer, list, string, tuple, type Term } from '@erlint/syntax';
import { lazy } from '../../memo.js';
import { valuesOf } from '../../options/proplists.js';

/** Stands for what only running Elixir could tell. It may be any number of a list's elements. */
export const COMPUTED: Term = { type: 'fun', module: 'Elixir.Mix', name: 'computed', arity: 0 };

const TOKEN = new RegExp(
  [
    /#.*/,
    /(?:~[a-zA-Z])?(?:"""[^]*?"""|'''[^]*?''')/,
    /(?::|~[a-zA-Z])?(?:"(?:\\.|#\{[^{}]*\}|#(?!\{[^{}]*\})|[^"\\#])*"|'(?:\\.|[^'\\])*')/,
    /~[a-zA-Z](?:\([^)]*\)|\[[^\]]*\]|\{[^}]*\}|\/(?:\\.|[^/\\])*\/|\|[^|]*\|)[a-z]*/,
    /[a-z_]\w*[?!]?:(?=\s)|[:@]?\w+[?!]?/,
    /\?\S|\+\+|\n|\S/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
const KEY = /^\w+[?!]?:$/;
const OPENS = new Set(['(', '[', '{', 'do', 'fn']);
const CLOSES = new Set([')', ']', '}', 'end']);
const MAX_DEPTH = 30;

/** The plain data of a mix.exs: literals, and the attributes and functions that are nothing else. Nothing is run. */
export class MixFile {
  private readonly tokens: readonly string[];
  private readonly values = new Map<string, Term>();
  private depth = 0;

  constructor(text: string) {
    this.tokens = (text.match(TOKEN) ?? []).filter((token) => !token.startsWith('#'));
  }

  /** A key of the list that `project/0` ends in. One that is not there may still be in a part that is computed. */
  setting(key: string): Term | undefined {
    const entries = this.settings();
    const entry = entries?.find(([first]) => first === `${key}:`);
    if (entry) return this.valueOf(entry.slice(1));
    if (entries?.every(([first]) => KEY.test(first ?? ''))) return undefined;
    const project = this.named('project');
    const all = project.type === 'list' ? project.elements : [COMPUTED];
    return valuesOf(all, key)[0] ?? (all.includes(COMPUTED) ? COMPUTED : undefined);
  }

  /** The entries of `project/0` where it is one list, so that only those that are asked for need be read. */
  private readonly settings = lazy(() => {
    const [body = []] = this.definitionsOf('project');
    const tokens = body.filter((token) => token !== '\n');
    return tokens[0] === '[' ? elementsIn(tokens) : undefined;
  });

  /** Every atom that it spells out. */
  atoms(): string[] {
    return this.tokens.flatMap((token) => (/^:\w+$/.test(token) ? token.slice(1) : []));
  }

  private named(name: string): Term {
    if (!this.values.has(name)) {
      this.values.set(name, COMPUTED);
      const [only, other] = this.definitionsOf(name);
      if (only && !other) this.values.set(name, this.valueOf(only));
    }
    return this.values.get(name) ?? COMPUTED;
  }

  /** For an attribute its value, and for a function without parameters the last expression of its body. */
  private definitionsOf(name: string): (readonly string[])[] {
    const all = this.tokens;
    const places: number[] = [];
    for (let at = all.indexOf(name); at >= 0; at = all.indexOf(name, at + 1)) places.push(at);
    return places.flatMap((index) => {
      const before = all[index - 1] ?? '';
      if (name.startsWith('@')) {
        const isUse = before !== '\n' || /^([\n,\]})]|\+\+)$/.test(all[index + 1] ?? '');
        return isUse ? [] : linesOf(all.slice(index + 1)).slice(0, 1);
      }
      if (before !== 'def' && before !== 'defp') return [];
      const rest = all.slice(index + (all[index + 1] === '(' && all[index + 2] === ')' ? 3 : 1));
      if (rest[0] === 'do') return linesOf(rest.slice(1)).slice(-1);
      const oneLine = rest.indexOf('do:');
      return rest[0] === ',' && oneLine > 0 ? linesOf(rest.slice(oneLine + 1)).slice(0, 1) : [[]];
    });
  }

  private valueOf(written: readonly string[]): Term {
    if (this.depth >= MAX_DEPTH) return COMPUTED;
    this.depth++;
    const tokens = written.filter((token) => token !== '\n');
    const parts = split(tokens, (token) => token === '++').map((part) => this.operand(part));
    this.depth--;
    if (parts.length <= 1) return parts[0] ?? COMPUTED;
    return list(parts.flatMap((part) => (part.type === 'list' ? part.elements : [COMPUTED])));
  }

  private operand(tokens: readonly string[]): Term {
    const [first = '', ...rest] = tokens;
    if (KEY.test(first)) return tuple(atom(first.slice(0, -1)), this.valueOf(rest));
    if (rest.length === 0) return first.startsWith('@') ? this.named(first) : (literalOf(first) ?? COMPUTED);
    if (rest.join('') === '()') return this.named(first);
    const elements =
      first === '[' || first === '{' ? elementsIn(tokens)?.map((part) => this.valueOf(part)) : undefined;
    if (elements === undefined) return COMPUTED;
    return first === '[' ? list(elements) : tuple(...elements);
  }
}

/** The parts between separators that stand outside brackets, up to the bracket that closes them all. */
function split(tokens: readonly string[], separates: (token: string, index: number) => boolean): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] ?? '';
    depth += Number(OPENS.has(token)) - Number(CLOSES.has(token));
    if (depth < 0) break;
    if (depth === 0 && separates(token, index)) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.some((token) => token !== '\n'));
}

/** The elements between the first token and the last, if those are a pair of brackets. */
function elementsIn(tokens: readonly string[]): string[][] | undefined {
  const rest = tokens.slice(1);
  const [inside = []] = split(rest, () => false);
  return inside.length === rest.length - 1 ? split(inside, (token) => token === ',') : undefined;
}

/** A line that ends in an operator, or is followed by a pipe, goes on. */
function linesOf(tokens: readonly string[]): string[][] {
  return split(
    tokens,
    (token, index) =>
      token === '\n' && !/^(\+\+|[=,>|-])$/.test(tokens[index - 1] ?? '') && tokens[index + 1] !== '|',
  );
}

function literalOf(token: string): Term | undefined {
  if (/^\d+$/.test(token)) return integer(BigInt(token));
  if (/^(true|false|nil|:\w+)$/.test(token)) return atom(token.replace(':', ''));
  const [, words, modifier] = /^~[wW].([^#\\]*)\W([acs]?)$/.exec(token) ?? [];
  if (words !== undefined) return list((words.match(/\S+/g) ?? []).map(modifier === 'a' ? atom : string));
  const [, prefix, text] = /^(:|~[cCsS])?["'(]([^#\\]*)["')]$/.exec(token) ?? [];
  if (text === undefined) return undefined;
  return prefix === ':' ? atom(text) : string(text);
}

export function isPlainData(term: Term): boolean {
  return term.type === 'list' || term.type === 'tuple' ? term.elements.every(isPlainData) : term !== COMPUTED;
}
