import { Fault, placeAt } from '../problems/fault.js';
import type { Position } from '../source.js';
import { string } from '../terms/term.js';
import type { Problem } from '../tree/forms.js';
import { invalidUnicode, stalledAt } from './encoding-problems.js';
import { eppFault } from './faults.js';
import type { FileReader } from './file-reader.js';

/** Ends the file if the form that starts at `from` has come to bytes that are not UTF-8, and tells whether it did. */
export function giveUpAtInvalidBytes(reader: FileReader, from: number, fault: Fault | undefined): boolean {
  const { scanner } = reader;
  const at = stalledAt(scanner, from, fault);
  if (at === undefined) return false;
  const hasReadText = from < scanner.text.length;
  if (hasReadText) reader.report(invalidUnicode(at, scanner.text.length));
  // In a skipped branch the compiler leaves at once, as if it had not started on this form.
  const leavesAtOnce = hasReadText && reader.conditionals.isSkipping;
  if (!leavesAtOnce) reader.report(eppFault(placeAt(at), 'cannot_parse'));
  stopAt(reader, leavesAtOnce ? from : at);
  return true;
}

/** Ends the file at a token that crashes the compiler's scanner, which then blames the start of the form. */
export function giveUpAtCrash(reader: FileReader, from: number, fault: Fault): void {
  const { source } = reader;
  const problem = eppFault({ ...fault.place, at: from }, 'cannot_parse').toProblem(source);
  reader.emit({ ...problem, help: fault.toProblem(source).message });
  stopAt(reader, from);
}

/** A last form that expands to nothing has no token to blame, so the compiler names a line of its own. */
export function emptyFormProblem({ source: { path, text }, tokens }: FileReader): Problem {
  const position = (): Position => ({ line: 999_999, column: undefined });
  const message = string('the file ends in a macro that expands to nothing');
  return new Fault('erl_parse', message, tokens.place(0)).toProblem({ path, text, position });
}

function stopAt({ scanner, conditionals }: FileReader, offset: number): void {
  scanner.position = offset;
  conditionals.abandonSkipped();
}
