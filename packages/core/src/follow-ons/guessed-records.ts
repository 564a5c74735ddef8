import { forEachChild, type Form, type Node } from '@erlint/syntax';
import { addedRecord, isAddedCode, placeAfter } from '../transforms/added-code.js';
import type { Effects } from '../transforms/effects.js';
import { descendantsOf, localTarget, remoteTarget } from '../transforms/trees.js';
import { overlaps } from './spans.js';

/** So that `_ = Value` has a field left to set. No atom in a source is likely to be this. */
const OTHER_FIELDS = '?';

/**
 * Defines, after the form at `index`, the records that are used and not defined, with the fields that their uses
 * name. The compiler does not look inside the use of an undefined record, and so would miss what is bound there.
 */
export function withGuessedRecords(
  forms: readonly Form[],
  index: number,
  mayExist: (name: string) => boolean = () => true,
): readonly Form[] {
  const after = Math.max(
    index,
    forms.findIndex(({ type }) => type === 'moduleAttribute'),
  );
  const previous = forms[after];
  if (previous === undefined) return forms;
  const known = new Set(forms.flatMap(recordsDeclaredBy));
  const fieldsByRecord = new Map<string, Set<string>>();
  const visit = (node: Node): void => {
    const name = recordNamedBy(node);
    if (name !== undefined && !known.has(name) && mayExist(name)) {
      const fields = fieldsByRecord.get(name) ?? new Set([OTHER_FIELDS]);
      fieldsByRecord.set(name, fields);
      for (const field of fieldsNamedBy(node)) if (field.type === 'atom') fields.add(field.value);
    }
    forEachChild(node, visit);
  };
  for (const form of forms.slice(after + 1)) if (mayNameRecord(form)) visit(form);
  const guesses = [...fieldsByRecord].map(([name, fields]) =>
    addedRecord(placeAfter(previous), name, [...fields]),
  );
  return [...forms.slice(0, after + 1), ...guesses, ...forms.slice(after + 1)];
}

/** A guess has neither the order of the fields nor their defaults, which the passes after erl_lint go by. */
export function doubtGuessedRecords(forms: readonly Form[], effects: Effects): void {
  const guesses = forms
    .filter((form) => form.type === 'recordDefinition')
    .filter(({ source }) => isAddedCode(source));
  for (const guess of guesses) effects.conceal(guess);
  const names = new Set<string | undefined>(guesses.map(({ name }) => name));
  const usesGuess = (form: Form): boolean =>
    descendantsOf(form).some((node) => names.has(recordNamedBy(node)));
  effects.doubtPlaces(
    (target, errorInfo) =>
      errorInfo !== undefined &&
      errorInfo.module !== 'erl_lint' &&
      forms.some((form) => form.type === 'function' && overlaps(form, target) && usesGuess(form)),
  );
}

function mayNameRecord({ source, start, end }: Form): boolean {
  return isAddedCode(source) || /#(?!\{)|\?|record/.test(source.text.slice(start, end));
}

function recordsDeclaredBy(form: Form): readonly string[] {
  if (form.type === 'importRecordAttribute') return form.names;
  return form.type === 'recordDefinition' ? [form.name] : [];
}

function recordNamedBy(node: Node): string | undefined {
  switch (node.type) {
    case 'record':
    case 'recordUpdate':
    case 'recordAccess':
      return node.module === undefined ? node.name : undefined;
    case 'recordIndex':
      return node.name;
    case 'recordType':
      return node.module === undefined ? node.name.value : undefined;
    case 'call': {
      const { name, arity } = localTarget(node) ?? remoteTarget(node) ?? {};
      const record =
        arity === 2 && (name === 'is_record' || name === 'record_info') ? node.args[1] : undefined;
      return record?.type === 'atom' ? record.value : undefined;
    }
    default:
      return undefined;
  }
}

function fieldsNamedBy(node: Node): readonly Node[] {
  if (node.type === 'recordAccess' || node.type === 'recordIndex') return [node.field];
  const hasFields = node.type === 'record' || node.type === 'recordUpdate' || node.type === 'recordType';
  return hasFields ? node.fields.map(({ field }) => field) : [];
}
