export const ExitStatus = {
  ok: 0,
  /** There are errors, or too many warnings. */
  findings: 1,
  /** erlint could not do its job. */
  failure: 2,
} as const;

export type ExitStatus = (typeof ExitStatus)[keyof typeof ExitStatus];
