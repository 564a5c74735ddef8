import { LIMITS, type Limit } from './limits.js';
import { LimitFault, placeAt } from './problems/fault.js';

/** So many characters of a header or a repeated string, or bytes of a binary, cost as much as a token. */
const CHARACTERS_PER_TOKEN = 16;

/** Counts a module's work against the limits. */
export class Budget {
  tokens = 0;
  includes = 0;
  problems = 0;

  spendTokens(count: number, limit: Limit, at: number): void {
    this.tokens += count;
    if (this.tokens > LIMITS.tokens) throw new LimitFault(limit, placeAt(at));
  }

  spendText(text: string | Uint8Array, limit: Limit, at: number): void {
    this.spendTokens(Math.floor(text.length / CHARACTERS_PER_TOKEN), limit, at);
  }

  spendIncludes(count: number, at: number): void {
    this.includes += count;
    if (this.includes > LIMITS.includes) throw new LimitFault('includes', placeAt(at));
  }

  spendProblem(at: number): void {
    if (++this.problems > LIMITS.problems) throw new LimitFault('problems', placeAt(at));
  }
}
