import type { Diagnostic } from './diagnostic.js';

/** The finding as a warning that says what it rests on. */
export function assuming<Finding extends Diagnostic>(finding: Finding, assumption: string): Finding {
  const reservation = `this assumes that ${assumption}`;
  return {
    ...finding,
    ...(finding.fix && { fix: { ...finding.fix, safe: false } }),
    severity: 'warning',
    help: finding.help === undefined ? reservation : `${finding.help}; ${reservation}`,
    assumption,
  };
}
