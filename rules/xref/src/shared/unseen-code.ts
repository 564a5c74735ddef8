import { oncePerModule, type Span } from '@erlint/sdk';

const NAME = /'((?:\\.|[^'\\\n])*)'|[\p{L}_][\p{L}\p{N}_@]*/gu;
/** A `%` starts a comment, unless it is a character or lies in a string. */
const COMMENT_OR_LITERAL = /%.*|\$\\?.|"(?:\\[^]|[^"\\])*"/g;

interface Reading {
  /** Without comments and literals. */
  readonly code: string;
  readonly words: readonly string[];
}

/** The spans of a header are the same objects in every module that includes it. */
const readings = new WeakMap<Span, Reading>();

/**
 * The code that is not in the tree, yet may use what the tree defines: branches that this build skips,
 * the bodies of macros, and all of a module that has lost a form.
 */
const unseenParts = oncePerModule(({ model, source, written }): Reading[] => {
  const spans = [...written.skipped, ...written.macroDefinitions.map(({ body }) => body)];
  if (!model.isComplete) spans.push({ source, start: 0, end: source.text.length });
  return spans.map((span) => (span.source.path === source.path ? read(span) : readOnce(span)));
});

export const unseenCode = oncePerModule((context) =>
  unseenParts(context)
    .map(({ code }) => code)
    .join('\n'),
);

/** The atoms and variables in that code. */
export const unseenWords = oncePerModule((context): ReadonlySet<string> => unionOf(unseenParts(context)));

/** The atoms and variables in some code of headers. */
export function wordsOfSpans(spans: readonly Span[]): Set<string> {
  return unionOf(spans.map(readOnce));
}

function unionOf(parts: readonly Reading[]): Set<string> {
  const union = new Set<string>();
  for (const { words } of parts) for (const word of words) union.add(word);
  return union;
}

function readOnce(span: Span): Reading {
  const reading = readings.get(span) ?? read(span);
  readings.set(span, reading);
  return reading;
}

function read({ source, start, end }: Span): Reading {
  const code = source.text.slice(start, end).replace(COMMENT_OR_LITERAL, ' ');
  return { code, words: [...wordsIn(code)] };
}

/** The atoms and variables in some code. */
export function wordsIn(code: string): Set<string> {
  return new Set(Array.from(code.matchAll(NAME), ([word, quoted]) => quoted ?? word));
}
