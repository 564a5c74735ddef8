import type { Call, RecordAccess, RecordExpression, RecordIndex, RecordUpdate } from '@erlint/syntax';
import { bifName } from '../guard-syntax.js';
import type { Role } from '../model.js';
import type { RecordUse } from '../record-facts.js';
import type { Writable } from '../writable.js';
import type { Analysis } from './analysis.js';
import type { Changes } from './changes.js';

export function noteRecordUse(
  analysis: Analysis,
  node: RecordExpression | RecordUpdate | RecordAccess | RecordIndex,
  role: Role,
): Writable<RecordUse> {
  const use = analysis.records.noteUse(node, role);
  if (use.kind === 'undefined') analysis.noteFlaw();
  // A use of another module's record counts for a local one of its name, except in a pattern.
  else if (use.name !== undefined && (use.record !== undefined || role !== 'pattern')) {
    analysis.usage.noteRecord(use.name);
  }
  return use;
}

/** Notes `is_record(Term, name)` or `record_info(What, name)`, and tells whether the call has that shape. */
export function noteRecordTest(analysis: Analysis, node: Call, role: Role): boolean {
  const [, name] = node.args;
  if (node.args.length !== 2 || name?.type !== 'atom') return false;
  const use = analysis.records.noteMention(node, name.value, role);
  if (use.kind === 'undefined') analysis.noteFlaw();
  else if (use.kind === 'tuple' || bifName(node) !== 'record_info') analysis.usage.noteRecord(name.value);
  return true;
}

/** Whether the compiler looks at the value of a use's field. It does not where the field itself is wrong. */
export function isFieldExamined({ node, role, kind, record, fields }: RecordUse, index: number): boolean {
  const field = fields[index];
  if (field === undefined || kind === 'undefined') return false;
  if (kind === 'external' && node.type === 'recordUpdate') return true;
  if (field.repeated || field.kind === 'variable') return false;
  if (field.kind === 'wildcard') return kind === 'tuple';
  return record === undefined || record.fields.has(field.name) || (kind === 'native' && role === 'pattern');
}

/** Where a variable names a field, the compiler touches every variable in sight. */
export function touchedByBadField(
  { variables }: Analysis,
  { kind, fields }: RecordUse,
  index: number,
): Changes {
  return kind !== 'undefined' && fields[index]?.kind === 'variable'
    ? variables.scope.everything()
    : undefined;
}

/** Whoever constructs a record uses what the defaults of its omitted fields use. */
export function takeDefaults({ usage }: Analysis, { record, fields, role }: RecordUse): void {
  const defaults = record === undefined ? [] : usage.defaultsOf(record.name);
  if (defaults.length === 0) return;
  const given = new Set(fields.filter(({ kind }) => kind === 'named').map(({ name }) => name));
  for (const { name, user } of defaults) if (!given.has(name)) usage.noteDefault(user, role);
}
