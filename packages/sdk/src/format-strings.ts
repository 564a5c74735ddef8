import type { Release } from '@erlint/otp';

/** Width, precision, padding, modifiers and the control character, which is missing if the text ends first. */
const SEQUENCE = /~(-?(?:\d+|\*))?(?:\.(\d+|\*)?(?:\.(.))?)?([kKlt]*)(.)?/gsu;

// prettier-ignore
const ARGUMENTS: Partial<Record<string, number>> = {
  '~': 0, n: 0,
  c: 1, f: 1, e: 1, g: 1, s: 1, w: 1, p: 1, b: 1, B: 1, '+': 1, '#': 1, i: 1,
  W: 2, P: 2, x: 2, X: 2,
};

/** The control characters that each modifier goes with. */
const CONTROLS: Partial<Record<string, string>> = { l: 'pP', t: 'cpPswW', k: 'pPwW', K: 'pPwW' };

/** How many arguments a format string takes, or the first of its sequences that is invalid. */
export function readFormat(format: string, release: Release): { arguments: number } | { invalid: string } {
  let count = 0;
  for (const [sequence, width, precision, padding, modifiers = '', control = ''] of format.matchAll(
    SEQUENCE,
  )) {
    const taken = ARGUMENTS[control];
    if (taken === undefined || !modifiersFit(modifiers, control, release)) return { invalid: sequence };
    const stars = [width, precision, padding].filter((field) => field?.endsWith('*')).length;
    count += taken + stars + Number(modifiers.includes('K'));
  }
  return { arguments: count };
}

function modifiersFit(modifiers: string, control: string, release: Release): boolean {
  // OTP 26 brought `k` and `K`, and stopped accepting `l` together with `t`.
  const clash = release.number >= 26 ? /(.).*\1|l.*t|t.*l|k.*K|K.*k/ : /(.).*\1|[kK]/;
  return (
    !clash.test(modifiers) && Array.from(modifiers).every((modifier) => CONTROLS[modifier]?.includes(control))
  );
}
