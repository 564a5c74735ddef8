import { ParseError, tokenize, type Form, type MacroDefinition, type Span, type Token } from '@erlint/syntax';

/** What can be told from the text of a form that never reached the parser. */
export interface LostForm {
  /** `function`, an attribute's name, or `unknown` where a macro stands for the whole form. */
  readonly kind: string;
  /** The name of the function, record or type that it is about. */
  readonly subject: string | undefined;
  /** Every atom in it, and in the macros that it uses. */
  readonly atoms: ReadonlySet<string>;
}

/** The text of the forms that a mistake cost. */
export function lostText(forms: readonly Form[]): Span[] {
  return forms.flatMap((form) => (form.type === 'problem' && form.lost) || []);
}

export function readLostForm(text: Span | undefined, macros: readonly MacroDefinition[]): LostForm {
  const tokens = text ? tokensIn(text) : [];
  const [first, second, ...rest] = tokens;
  const atoms = atomsIn(tokens, macros);
  if (first?.kind === 'atom') return { kind: 'function', subject: nameOf(first), atoms };
  if (first?.text !== '-' || second === undefined) return { kind: 'unknown', subject: undefined, atoms };
  const subject = rest.find(({ kind }) => kind === 'atom');
  return { kind: nameOf(second), subject: subject && nameOf(subject), atoms };
}

function atomsIn(form: readonly Token[], macros: readonly MacroDefinition[]): Set<string> {
  const atoms = new Set<string>();
  const expanded = new Set<string>();
  const pending = [form];
  for (const tokens of pending) {
    for (const [index, token] of tokens.entries()) {
      const name = nameOf(token);
      if (token.kind === 'atom') atoms.add(name);
      if (tokens[index - 1]?.text !== '?' || expanded.has(name)) continue;
      expanded.add(name);
      pending.push(...macros.filter((macro) => macro.name === name).map(({ body }) => tokensIn(body)));
    }
  }
  return atoms;
}

function nameOf({ text }: Token): string {
  return text.startsWith("'") ? text.slice(1, -1) : text;
}

function tokensIn({ source, start, end }: Span): readonly Token[] {
  try {
    return tokenize(source.text.slice(start, end));
  } catch (error) {
    if (error instanceof ParseError) return [];
    throw error;
  }
}
