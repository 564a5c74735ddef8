// Slips of logic that mostly leave real code compiling, for the passes after erl_lint.
import type { Random } from './random.js';

type Slip = readonly [place: RegExp, change: (text: string, random: Random) => string];

const LITERALS = ['ok', '0', '1.5', '[]', '{}', '"text"', '<<>>', '#{}', 'true', 'undefined'];
const NOT_CODE = /^-[^]*?\.[ \t]*(%.*)?\n|%.*|"(?:\\.|[^"\\])*"/gm;

const SLIPS: readonly Slip[] = [
  // A clause pasted twice.
  [/(?<=(?:;|\bof)\n)[^\n;\0]*->[^;.>\0]*;\n/g, (clause) => clause + clause],
  // A pattern or a guard that lets too much through.
  [/(?<=^[^\n>]*[{(,\s])[a-z]\w*(?=[,)}][^\n]*->|\s*->)/gm, () => '_'],
  [/ when [^\n]*?(?= ->)/g, () => ''],
  [/(?<=^\s+)(?:\{[^\n{}A-Z]*\}|\[\]|true|false|undefined)(?= ->)/gm, () => '_'],
  // A value of the wrong kind.
  [
    /(?<=(?:\bcase|[=+*]|\b(?:length|hd|size|element|is_\w+)\() ?)[A-Z]\w*(?=[\s,;)])/g,
    (_, random) => random.pick(LITERALS),
  ],
  [/(?<=^\s+[A-Z]\w* = )(?=[^\n]*,\n)/gm, (_, random) => `${random.pick(LITERALS)}, _ = `],
  // A result that is dropped.
  [/(?<=[}\])\w])(?=[.;]\n)/g, () => ', ok'],
  [/(?<=^\s+(?:ok|true|\{ok, _\w*\})) = /gm, () => ' == '],
];

function slip(text: string, random: Random): string {
  const [place, change] = random.pick(SLIPS);
  const code = text.replace(NOT_CODE, (skipped) => skipped.replace(/./g, '\0'));
  const matches = [...code.matchAll(place)];
  if (matches.length === 0) return text;
  const { index, 0: found } = random.pick(matches);
  const end = index + found.length;
  return text.slice(0, index) + change(text.slice(index, end), random) + text.slice(end);
}

export function mutateLogic(text: string, random: Random): string {
  let result = text;
  for (let left = 1 + random.below(3); left > 0; left--) result = slip(result, random);
  return result;
}
