import { compileRegex, type Message } from '@erlint/sdk';
import { optionsOf, regex } from '../shared/schemas.js';

export interface Convention {
  readonly pattern: string;
  readonly forbidden?: string | undefined;
}

export interface Breach {
  readonly name: string;
  readonly regex: string;
  readonly isForbidden: boolean;
}

export const SNAKE_CASE = '^[a-z](_?[a-z0-9])*(_SUITE)?$';

type Regex = ReturnType<typeof regex>;

export function conventionOptions(
  pattern: string,
): ReturnType<typeof optionsOf<{ pattern: Regex & { default: string }; forbidden: Regex }>> {
  return optionsOf({
    pattern: { ...regex('What a name must match.'), default: pattern },
    forbidden: regex('What a name must not match.'),
  });
}

export function breachMessage(kind: string): (breach: Breach) => Message {
  return ({ name, regex, isForbidden }) =>
    `the ${kind} ${name} ${isForbidden ? 'matches the forbidden' : 'does not match'} ${regex}`;
}

export function breachOf(name: string, { pattern, forbidden }: Convention): Breach | undefined {
  if (!compileRegex(pattern).test(name)) return { name, regex: pattern, isForbidden: false };
  if (forbidden !== undefined && compileRegex(forbidden).test(name))
    return { name, regex: forbidden, isForbidden: true };
  return undefined;
}
