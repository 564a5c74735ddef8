import { isFrontEndError, NOT_CHECKED, type Diagnostic } from '../diagnostic.js';

/**
 * The findings that a change brought and must not: errors, and code that can no longer be checked.
 * Those of the front end come first, since the others often follow from them.
 */
export function harmDone(before: readonly Diagnostic[], after: readonly Diagnostic[]): Diagnostic[] {
  const brought = newAmong(before.filter(isHarm), after.filter(isHarm));
  const isCause = (finding: Diagnostic): boolean => finding.rule === NOT_CHECKED || isFrontEndError(finding);
  return [...brought.filter(isCause), ...brought.filter((finding) => !isCause(finding))];
}

/** The findings of `after` beyond those that `before` has too, wherever they now stand. */
export function newAmong(before: readonly Diagnostic[], after: readonly Diagnostic[]): Diagnostic[] {
  const allowance = new Map<string, number>();
  for (const key of before.map(identity)) allowance.set(key, (allowance.get(key) ?? 0) + 1);
  return after.filter((finding) => {
    const key = identity(finding);
    const left = allowance.get(key) ?? 0;
    allowance.set(key, left - 1);
    return left <= 0;
  });
}

function isHarm({ severity, rule }: Diagnostic): boolean {
  return severity === 'error' || rule === NOT_CHECKED;
}

/** What an edit elsewhere leaves unchanged. The compiler's messages name lines, and others may quote any code. */
function identity({ rule, errorInfo, message }: Diagnostic): string {
  return errorInfo ? `${rule} ${message.replaceAll(/\b\d+\b/g, '')}` : rule;
}
