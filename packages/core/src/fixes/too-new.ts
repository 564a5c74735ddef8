import { LATEST_RELEASE, loadRelease, RELEASES, type Release } from '@erlint/otp';
import type { Token } from '@erlint/syntax';
import type { Rewrite } from './rewrites.js';

/** The first release that takes each token without being asked to. */
const SPELLINGS: readonly (readonly [since: number, matches: (token: Token) => boolean])[] = [
  [23, ({ kind, text }) => (kind === 'integer' || kind === 'float') && text.includes('_')],
  [27, ({ kind, text }) => kind === 'sigil' || text.startsWith('"""') || text === 'maybe' || text === 'else'],
  [28, ({ text }) => text === '&&' || text === '<:-' || text === '<:='],
];
const USUAL_ARITIES = [0, 1, 2, 3, 4, 5, 6, 7, 8];

/** Whether the rewrite brings syntax or a function of OTP that the `oldest` release may lack. */
export function isTooNew({ before, after, changes }: Rewrite, release: Release, oldest: number): boolean {
  const gains = (matches: (token: Token) => boolean): boolean =>
    after.filter(matches).length > before.filter(matches).length;
  if (SPELLINGS.some(([since, matches]) => oldest < since && gains(matches))) return true;

  const qualified = [...changes].filter(([name]) => name.includes(':'));
  const lost = qualified.flatMap(([name, change]) => (change < 0 ? name : []));
  const isKnown = RELEASES.some((known) => known <= oldest);
  return qualified.some(([name, change]) => {
    if (change <= 0) return false;
    if (isLacking(name, release, oldest)) return true;
    if (isKnown || aritiesIn(release, name).length === 0) return false;
    // Of earlier releases, erlint knows only which replacements were there.
    return !lost.some((old) => replacementsOf(old, release, oldest).includes(name));
  });
}

/** In some arity, and as far as releases are known. */
function isLacking(qualified: string, release: Release, oldest: number): boolean {
  const old = aritiesIn(loadRelease(RELEASES.find((known) => known >= oldest) ?? LATEST_RELEASE), qualified);
  const wanted = aritiesIn(old.length > 0 ? release : loadRelease(LATEST_RELEASE), qualified);
  return wanted.some((arity) => !old.includes(arity));
}

const aritiesByName = new Map<string, readonly number[]>();

function aritiesIn(release: Release, qualified: string): readonly number[] {
  const key = `${release.number} ${qualified}`;
  let arities = aritiesByName.get(key);
  if (arities === undefined) {
    const [module = '', name] = qualified.split(':');
    const functions = release.module(module)?.functions ?? [];
    aritiesByName.set(key, (arities = functions.flatMap((each) => (each.name === name ? each.arity : []))));
  }
  return arities;
}

function replacementsOf(qualified: string, release: Release, oldest: number): string[] {
  const [module = '', name = ''] = qualified.split(':');
  return USUAL_ARITIES.flatMap((arity) => {
    const { dropIn, dropInFrom = 0 } = release.obsoleteFunction(module, name, arity) ?? {};
    return dropIn !== undefined && dropInFrom <= oldest ? `${dropIn.module}:${dropIn.name}` : [];
  });
}
