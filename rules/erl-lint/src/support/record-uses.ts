import {
  nearestName,
  show,
  type FieldUse,
  type Model,
  type ModuleContext,
  type Node,
  type ProposedFix,
  type RecordUse,
  type Release,
  type Value,
} from '@erlint/sdk';
import { respelling } from './fixes.js';
import { candidates } from './guesses.js';

/** The record as the compiler's descriptors name it: `name`, `{module, name}`, or `[]` for `#_`. */
export function recordId({ module, name, record, role }: RecordUse): Value {
  if (name === undefined) return { type: 'list', elements: [] };
  // In a pattern or a type, the module's own name is dropped.
  if (module === undefined || (record !== undefined && (role === 'pattern' || role === 'type'))) return name;
  return {
    type: 'tuple',
    elements: [
      { type: 'atom', value: module },
      { type: 'atom', value: name },
    ],
  };
}

/** `#name`, `#module:name` or `#_`. */
export function showRecord(id: Value): string {
  if (typeof id !== 'object') return `#${show(id)}`;
  return id.type === 'tuple' ? `#${id.elements.map(show).join(':')}` : '#_';
}

export interface FieldOfRecord {
  readonly record: Value;
  readonly field: string;
}

/** Whether the compiler looks at the names of the fields. It does not where the use as a whole is wrong. */
export function hasFieldsChecked({ node, role, kind, name }: RecordUse): boolean {
  if (kind === 'tuple' || kind === 'undefined') return kind === 'tuple';
  if (node.type === 'record') return role === 'pattern' || (role === 'body' && name !== undefined);
  return kind === 'native' && (node.type === 'recordUpdate' || node.type === 'recordAccess');
}

/** Whether a use builds a native record by its bare name, the one place where the compiler is strict with it. */
export function buildsOwnNativeRecord({ node, role, kind, module }: RecordUse): boolean {
  return kind === 'native' && node.type === 'record' && role === 'body' && module === undefined;
}

/** The named fields of a use that its record does not have. */
export function unknownFields(use: RecordUse): FieldUse[] {
  const { record, role, fields, kind } = use;
  if (record === undefined || fields.every(({ name }) => record.fields.has(name)) || !hasFieldsChecked(use))
    return [];
  const seesRepeats = role === 'type' || (kind === 'native' && role === 'pattern');
  return fields.filter(
    (field) => field.kind === 'named' && !record.fields.has(field.name) && (seesRepeats || !field.repeated),
  );
}

/** The name of a field where it is written. */
export function fieldNameOf({ node }: FieldUse): Node {
  return node.type === 'atom' ? node : node.field;
}

/** The fields without a default that the construction of a native record leaves out. */
export function fieldsWithoutValue({ node, role, kind, record, fields, flawed }: RecordUse): string[] {
  // Where the fields that are given have a mistake, the compiler looks no further.
  if (kind !== 'native' || record === undefined || node.type !== 'record' || role !== 'body' || flawed)
    return [];
  return [...record.fields.values()].flatMap(({ name, definition }) =>
    definition.default === undefined && !fields.some((field) => field.name === name) ? name : [],
  );
}

export const NO_VALUE_MESSAGES = {
  noValue: ({ record, field }: FieldOfRecord): string =>
    `field ${show(field)} of ${showRecord(record)} has no default, and is given no value`,
};

/** The `_ = Value` for which the compiler refuses an update. */
export function refusedWildcard({ node, kind, fields }: RecordUse, release: Release): FieldUse | undefined {
  const isRefused = node.type === 'recordUpdate' && (kind === 'tuple' || !release.semantics.nativeRecords);
  return isRefused ? fields.find((field) => field.kind === 'wildcard') : undefined;
}

/** The field of the record that a misspelt one is nearest to. */
export function guessField({ name }: FieldUse, { record }: RecordUse, model: Model): string | undefined {
  return nearestName(name, candidates(model, record?.fields.keys() ?? []));
}

/** Mends a misspelt field with one that the use does not name already. */
export function respeltField(
  field: FieldUse,
  use: RecordUse,
  context: ModuleContext,
): ProposedFix | undefined {
  // These come first, so that no field is offered where there was no time left to see that it is taken.
  const taken = new Set(candidates(context.model, use.fields).map(({ name }) => name));
  const known = candidates(context.model, use.record?.fields.keys() ?? []);
  const free = known.filter((name) => !taken.has(name));
  return respelling(fieldNameOf(field), field.name, free, context);
}
