import { parseForm } from '../parser/forms.js';
import { Parser } from '../parser/parser.js';
import { catchFault, type Place } from '../problems/fault.js';
import type { Hole, Salvage } from '../salvage.js';
import { Kind } from '../scanner/kinds.js';
import type { Form } from '../tree/forms.js';
import type { FileReader } from './file-reader.js';

/** Enough characters to reach the token before a macro, past a comment or two. */
const LOOK_BEHIND = 400;

/** Reads the current form again, which has `length` tokens of its own, passing over the macros that are not defined. */
export function salvage(reader: FileReader, length: number): Salvage | undefined {
  const { tokens, source, syntax, budget, preprocessor } = reader;
  if (tokens.kind(0) !== Kind.Atom) return undefined;
  tokens.length = length;
  const holes: Hole[] = [];
  const forms: Form[] = [];
  const fault = catchFault(() => {
    const expanded = preprocessor.expander.expand(source, holes);
    forms.push(parseForm(new Parser(expanded, source, syntax, budget, true)));
  });
  const [form] = forms;
  if (form?.type === 'function') return { form, holes };
  // What fails right after a macro may be right with it, and so may the rest of a clause that one opens.
  const isMistake = fault && holes.length > 0 && !touchesAny(fault.place, holes) && !holes.some(opensClause);
  return isMistake ? { form: fault.toProblem(source), holes } : undefined;
}

function opensClause({ source, start }: Hole): boolean {
  const before = source.text.slice(Math.max(start - LOOK_BEHIND, 0), start).replace(/%.*/g, '');
  return /(?:;|\b(?:catch|else|fun|if|of|receive))$/.test(before.trimEnd());
}

function touchesAny({ start }: Place, holes: readonly Hole[]): boolean {
  const before = holes.filter((hole) => hole.start <= start);
  const end = before.reduce((last, hole) => Math.max(last, hole.end), 0);
  return before[0] !== undefined && before[0].source.text.slice(end, start).replace(/%.*/g, '').trim() === '';
}
