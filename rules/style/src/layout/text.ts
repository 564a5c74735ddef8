import type { ProposedFix, Span, Token } from '@erlint/sdk';

interface Text {
  readonly source: Span['source'];
  readonly written: { readonly tokens: readonly Token[] };
}

const ERLANG_FILE = /\.(?:[eh]rl|escript|config|src)$/;

/** The last token that starts before an offset. */
export function tokenBefore(tokens: readonly Token[], offset: number): Token | undefined {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((tokens[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return tokens[low - 1];
}

/** Whether white space is only layout. In a string or after `$` it is a value, and in a Makefile it is syntax. */
export function isLayout({ start }: Span, context: Text): boolean {
  return (
    ERLANG_FILE.test(context.source.path) &&
    (tokenBefore(context.written.tokens, start + 1)?.end ?? 0) <= start
  );
}

export function removing(title: string, target: Span): ProposedFix {
  return { title, safe: true, edits: [{ target, text: '' }] };
}
