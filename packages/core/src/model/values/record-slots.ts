import type { Expression, RecordAccess, RecordExpression, RecordIndex, RecordUpdate } from '@erlint/syntax';
import type { RecordInfo } from '../record-facts.js';

type RecordNode = RecordExpression | RecordUpdate | RecordAccess | RecordIndex;

/** The record that a node names, if it is one that stands for a tuple. */
export function tupleRecord(
  node: RecordNode,
  records: ReadonlyMap<string, RecordInfo>,
): RecordInfo | undefined {
  const isLocal = node.name !== undefined && (node.type === 'recordIndex' || node.module === undefined);
  const record = isLocal ? records.get(node.name) : undefined;
  return record?.definition.native === false ? record : undefined;
}

/** What is written for each of the record's fields, in their order. Absent if a field is not the record's. */
export function slotsOf(
  { fields }: RecordExpression | RecordUpdate,
  record: RecordInfo,
): (Expression | undefined)[] | undefined {
  let others: Expression | undefined;
  for (const { field, value } of fields) {
    if (field.type === 'var') others = value;
    else if (!record.fields.has(field.value)) return undefined;
  }
  const slots: (Expression | undefined)[] = [];
  for (const name of record.fields.keys()) {
    slots.push(fields.find(({ field }) => field.type === 'atom' && field.value === name)?.value ?? others);
  }
  return slots;
}

/** Counted as `element/2` does, with the record's name at 1. */
export function indexOfField(name: string, record: RecordInfo): number | undefined {
  const index = [...record.fields.keys()].indexOf(name);
  return index < 0 ? undefined : index + 2;
}
