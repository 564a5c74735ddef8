import type { Token } from '@erlint/sdk';

export interface Operator {
  readonly text: string;
  /** The higher, the tighter it binds. */
  readonly strength: number;
}

// prettier-ignore
const LEVELS = [
  'catch', '= !', 'orelse', 'andalso', '== /= =< < >= > =:= =/=', '++ --', '+ - bor bxor bsl bsr or xor',
  '* / div rem band and', 'not bnot', '#',
].map((level) => level.split(' '));
const strengthOf = (text: string): number => LEVELS.findIndex((level) => level.includes(text));
const PREFIX = strengthOf('not');
const FIRST_TO_GROUP_LEFT = strengthOf('+');

/** Two operators in the order that they are written, where either grouping gives the same. */
// prettier-ignore
const INDIFFERENT = new Set([
  '+ +', '+ -', '* *', '* /', '++ ++', '= =', 'andalso andalso', 'orelse orelse', 'and and', 'or or', 'xor xor',
  'band band', 'bor bor', 'bxor bxor',
]);

const OPENERS = new Set(['(', '[', '{', '<<', 'begin', 'case', 'if', 'receive', 'try', 'maybe']);
const CLOSERS = new Set([')', ']', '}', '>>', 'end']);

/** By how much the token changes the depth of brackets and blocks. */
export function depthStep(tokens: readonly Token[], index: number): number {
  const token = tokens[index];
  if (token?.kind !== 'symbol' && token?.kind !== 'keyword') return 0;
  if (token.text !== 'fun') return Number(OPENERS.has(token.text)) - Number(CLOSERS.has(token.text));
  const head = tokens[index + 1]?.kind === 'var' ? index + 2 : index + 1;
  return Number(tokens[head]?.text === '(');
}

/** The operator that the token is, if it is one. */
export function operatorAt(tokens: readonly Token[], index: number): Operator | undefined {
  const { text = '', kind } = tokens[index] ?? {};
  const strength = kind === 'symbol' || kind === 'keyword' ? strengthOf(text) : -1;
  if (strength < 0) return undefined;
  const isSign = (text === '-' || text === '+') && !endsOperand(tokens[index - 1]);
  return { text, strength: isSign ? PREFIX : strength };
}

export function isInfix({ strength }: Operator): boolean {
  return strength < PREFIX;
}

function endsOperand(token: Token | undefined): boolean {
  if (token === undefined || token.kind === 'dot') return false;
  return token.kind === 'symbol' || token.kind === 'keyword' ? CLOSERS.has(token.text) : true;
}

/** Whether `outer`, written just before an operation, takes its first operand and so changes the value. */
export function takesFirstOperand(outer: Operator, inner: Operator): boolean {
  if (inner.text === 'catch' || outer.text === '#') return false;
  // A sign can go with a factor or with the product.
  if (outer.strength === PREFIX && outer.text === '-' && ['*', '/', 'div', 'rem'].includes(inner.text))
    return false;
  if (outer.strength !== inner.strength) return outer.strength > inner.strength;
  return inner.strength >= FIRST_TO_GROUP_LEFT && !INDIFFERENT.has(`${outer.text} ${inner.text}`);
}

/** The same for one written just after it. */
export function takesLastOperand(outer: Operator, inner: Operator): boolean {
  if (outer.strength !== inner.strength) return outer.strength > inner.strength;
  return (
    inner.strength < FIRST_TO_GROUP_LEFT &&
    outer.text !== 'catch' &&
    !INDIFFERENT.has(`${inner.text} ${outer.text}`)
  );
}
