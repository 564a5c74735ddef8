import { defineRule, show } from '@erlint/sdk';
import { didYouMean } from '../support/guesses.js';
import {
  buildsOwnNativeRecord,
  fieldNameOf,
  guessField,
  recordId,
  respeltField,
  showRecord,
  unknownFields,
  type FieldOfRecord,
} from '../support/record-uses.js';
import { unusualRecordUses } from '../support/shortlists.js';

export default defineRule({
  docs: {
    summary: 'A field that a native record does not have in this version of the module.',
    reason: 'A value from another version of the code may have it, so it compiles. More often it is a slip.',
    fix: 'unsafe. Changes a misspelt name to the one that is near it.',
    bad: `-record #user{name}.\nname(User) -> User#user.nmae.`,
    good: `-record #user{name}.\nname(User) -> User#user.name.`,
  },
  level: 'warn',
  releases: { from: 29 },
  messages: {
    unknown: ({ record, field }: FieldOfRecord) => `${showRecord(record)} has no field ${show(field)}`,
  },
  compiler: { option: 'undefined_field', descriptors: { unknown: '{undefined_field,Record,Field}' } },
  create(context) {
    const { model, report } = context;
    return {
      module() {
        for (const use of unusualRecordUses(context)) {
          if (use.kind !== 'native' || buildsOwnNativeRecord(use)) continue;
          for (const field of unknownFields(use)) {
            const guess = guessField(field, use, model);
            const help = didYouMean(guess && show(guess));
            report(
              fieldNameOf(field),
              'unknown',
              { record: recordId(use), field: field.name },
              { help, fix: respeltField(field, use, context) },
            );
          }
        }
      },
    };
  },
});
