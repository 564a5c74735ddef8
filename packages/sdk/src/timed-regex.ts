import { createRequire } from 'node:module';

const LIMIT_MS = 1000;

type Match = () => RegExpExecArray | null;

/** Gives up where a match would backtrack without end. */
export class TimedRegex extends RegExp {
  readonly #answers = new Map<string, boolean>();
  #withinLimit: ((match: Match) => RegExpExecArray | null) | undefined;

  /** To time a match costs far more than most matches do, and names repeat. */
  override test(text: string): boolean {
    const matches = this.#answers.get(text) ?? super.test(text);
    this.#answers.set(text, matches);
    return matches;
  }

  override exec(text: string): RegExpExecArray | null {
    try {
      return (this.#withinLimit ??= timer())(() => super.exec(text));
    } catch (error) {
      const isLate =
        typeof error === 'object' &&
        error &&
        'code' in error &&
        error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
      if (!isLate) throw error;
      throw new Error(
        `the regular expression ${this.source} takes too long on ${text}: take out a nested repeat`,
        { cause: error },
      );
    }
  }
}

/** Only a script can be stopped from outside. */
function timer(): (match: Match) => RegExpExecArray | null {
  // Few runs need this module.
  const { createContext, Script } = createRequire(import.meta.url)('node:vm') as typeof import('node:vm');
  const [script, context] = [new Script('match()'), createContext()];
  // The script gives what `match` does.
  return (match) =>
    script.runInContext(Object.assign(context, { match }), { timeout: LIMIT_MS }) as ReturnType<Match>;
}
