import { listElements, type Form, type RecordDefinition } from '@erlint/syntax';
import { addedRecord, isAddedCode, placeOver } from './added-code.js';
import { atomIn, elementsOf } from './descriptors.js';
import type { Transform } from './transform.js';

/** Nitrogen's: `-extend({Base, Name, Fields})` defines a record with the fields of another, and more. */
export const rekt: Transform = (forms, { effects }) => {
  const fieldsOf = new Map<string | undefined, readonly string[]>();
  for (const form of forms) {
    if (form.type === 'recordDefinition' && !isAddedCode(form.source))
      fieldsOf.set(
        form.name,
        form.fields.map(({ field }) => field.value),
      );
  }
  const extensions = new Map<Form, RecordDefinition>();
  for (const form of forms) {
    if (form.type !== 'attribute' || form.name !== 'extend') continue;
    const [base, record, more] = elementsOf(form.value);
    const [inherited, name] = [fieldsOf.get(atomIn(base)), atomIn(record)];
    if (inherited === undefined || name === undefined) continue;
    const own =
      (more && listElements(more))?.flatMap((field) => atomIn(elementsOf(field)[0] ?? field) ?? []) ?? [];
    const fields = [...new Set([...inherited, ...own])];
    fieldsOf.set(name, fields);
    extensions.set(form, addedRecord(placeOver(form), name, fields));
  }
  for (const definition of extensions.values()) effects.conceal(definition);
  // With a header missing, there may be a guess at such a record already.
  const isGuess = (form: Form): boolean =>
    form.type === 'recordDefinition' && isAddedCode(form.source) && fieldsOf.has(form.name);
  return forms.filter((form) => !isGuess(form)).map((form) => extensions.get(form) ?? form);
};
