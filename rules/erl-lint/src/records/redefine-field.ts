import { defineRule, show } from '@erlint/sdk';
import { hasFieldsChecked, recordId, showRecord, type FieldOfRecord } from '../support/record-uses.js';
import { unusualRecordUses } from '../support/shortlists.js';

export default defineRule({
  docs: {
    summary: 'A field that is named twice in the definition or in one use of a record.',
    reason: 'One of the two was meant to be another field.',
    bad: `-record(point, {x, y}).\norigin() -> #point{x = 0, x = 0}.`,
    good: `-record(point, {x, y}).\norigin() -> #point{x = 0, y = 0}.`,
  },
  level: 'error',
  messages: {
    twice: ({ record, field }: FieldOfRecord) =>
      `field ${show(field)} of ${showRecord(record)} is named twice`,
  },
  compiler: { descriptors: { twice: '{redefine_field,Record,Field}' } },
  create: (context) => ({
    module() {
      const { model, report } = context;
      for (const { name: record, definition, fields } of model.records.values()) {
        if (fields.size === definition.fields.length) continue;
        for (const node of definition.fields) {
          const field = node.field.value;
          if (fields.get(field)?.definition !== node) report(node, 'twice', { record, field });
        }
      }
      for (const use of unusualRecordUses(context)) {
        for (const { node, name, kind, repeated } of use.fields) {
          if (repeated && kind === 'named' && hasFieldsChecked(use))
            report(node, 'twice', { record: recordId(use), field: name });
        }
      }
    },
  }),
});
