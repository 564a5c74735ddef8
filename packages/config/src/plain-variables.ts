import { ParseError, tokenize } from '@erlint/syntax';

/** A hint for a pattern that has a variable where its author may have meant a hole. */
export function plainVariableHint(pattern: string): string | undefined {
  try {
    const tokens = tokenize(pattern);
    const { text } =
      tokens.find(
        ({ kind, text }, index) =>
          kind === 'var' && !text.startsWith('_@') && !tokens[index - 1]?.text.startsWith('?'),
      ) ?? {};
    return text && `${text} matches only a variable of that name; to match any code there, write _@${text}`;
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}
