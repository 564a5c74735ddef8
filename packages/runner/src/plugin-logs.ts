/** Sends what a plugin logs on this thread to standard error. */
export function keepLogsOutOfReport(): void {
  const toStandardError = (...values: unknown[]): void => console.error(...values);
  Object.assign(console, { log: toStandardError, info: toStandardError, debug: toStandardError });
}
