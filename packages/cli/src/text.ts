// Control characters but the tab, line separators, and the marks that reorder text around them.
const UNPRINTABLE = /[^\P{Cc}\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Spells out the characters that a terminal would act on, as Erlang's escapes. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (char) => `\\x{${char.charCodeAt(0).toString(16).toUpperCase()}}`);
}
