import { parseModule, type Token } from '@erlint/syntax';

export const PLANTED = /Planted\d+/;

export interface Plant {
  readonly name: string;
  readonly line: number;
  /** Whether it lies between an `-if` and its `-endif`, where perhaps no build compiles it. */
  readonly isConditional: boolean;
}

/** Puts an unbound variable at the start of each function's first body. It goes by tokens, so no macro hides one. */
export function plantIn(text: string, nextNumber: () => number): { text: string; plants: Plant[] } {
  const { source, written } = parseModule({ path: 'm.erl', content: text });
  const plants: Plant[] = [];
  const pieces: string[] = [];
  let copied = 0;
  let depth = 0;
  for (const form of formsOf(written.tokens)) {
    const [first, second] = form;
    if (first?.text === '-' && /^if(n?def)?$/.test(second?.text ?? '')) depth++;
    if (first?.text === '-' && second?.text === 'endif') depth--;
    const arrow = first?.kind === 'atom' && form.find((token) => token.text === '->');
    if (!arrow) continue;
    const name = `Planted${nextNumber()}`;
    plants.push({ name, line: source.position(arrow.start).line, isConditional: depth > 0 });
    pieces.push(source.text.slice(copied, arrow.end), ` ${name},`);
    copied = arrow.end;
  }
  return { text: pieces.join('') + source.text.slice(copied), plants };
}

function* formsOf(tokens: readonly Token[]): Generator<readonly Token[]> {
  let start = 0;
  for (const [index, { kind }] of tokens.entries()) {
    if (kind !== 'dot') continue;
    yield tokens.slice(start, index);
    start = index + 1;
  }
}
