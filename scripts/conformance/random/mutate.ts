// Slips of the hand in otherwise real code: a wrong name, a lost token, a form pasted twice.
import type { Random } from './random.js';

type TokenClass = 'variable' | 'atom' | 'number' | 'blank' | 'other';

const TOKEN =
  /%[^\n]*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\$\\?.|[\w@]+|->|<-|=>|:=|=:=|\|\||<<|>>|::|\s+|./gsu;
const KEYWORD =
  /^(after|and|andalso|begin|case|catch|div|else|end|fun|if|maybe|not|of|or|orelse|receive|rem|try|when)$/;
const TARGETS: readonly TokenClass[] = [
  'variable',
  'variable',
  'variable',
  'atom',
  'atom',
  'number',
  'other',
];
const NEIGHBOURHOOD = 8;

const CONFUSED = new Map([
  ['=>', ':='],
  [':=', '=>'],
  [',', ';'],
  [';', ','],
  ['=:=', '='],
  ['=', '=='],
  ['<-', '='],
  ['andalso', 'and'],
]);

function classOf(token: string): TokenClass {
  if (/^[A-Z_]/.test(token)) return 'variable';
  if (/^[a-z]/.test(token)) return KEYWORD.test(token) ? 'other' : 'atom';
  if (/^\d/.test(token)) return 'number';
  return /^[\s%]/.test(token) ? 'blank' : 'other';
}

function slipOf(token: string, neighbour: string, random: Random): string {
  const kind = classOf(token);
  if (kind === 'other') return CONFUSED.get(token) ?? '';
  if (kind === 'number') return String(random.below(5));
  return random.oneIn(4) ? `${kind === 'variable' ? '_' : 'x'}${token}` : neighbour;
}

function slipToken(text: string, random: Random): string {
  const wanted = random.pick(TARGETS);
  const tokens = [...text.matchAll(TOKEN)].filter(([token]) => classOf(token) === wanted);
  if (tokens.length === 0) return text;
  const target = random.pick(tokens);
  const nearby = tokens.indexOf(target) + random.below(2 * NEIGHBOURHOOD + 1) - NEIGHBOURHOOD;
  const [neighbour] = tokens[Math.max(0, Math.min(tokens.length - 1, nearby))] ?? target;
  const [token] = target;
  return (
    text.slice(0, target.index) + slipOf(token, neighbour, random) + text.slice(target.index + token.length)
  );
}

function slipForm(text: string, random: Random): string {
  const forms = text.split(/(?<=\.\n)/);
  const taken = forms.splice(random.below(forms.length), 1);
  for (let copies = random.below(3); copies > 0; copies--)
    forms.splice(random.below(forms.length + 1), 0, ...taken);
  return forms.join('');
}

export function mutate(text: string, random: Random): string {
  let result = text;
  for (let slips = 1 + random.below(4); slips > 0; slips--) {
    result = (random.oneIn(5) ? slipForm : slipToken)(result, random);
  }
  return result;
}
