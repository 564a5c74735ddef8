/** A mistake in a pattern, in one of its conditions or in a template. */
export class PatternError extends Error {
  override readonly name = 'PatternError';

  /** @param key The setting at fault, such as `match` or `where._@X.kind`. */
  constructor(
    readonly key: string,
    message: string,
  ) {
    super(message);
  }
}
