import { defineRule, show } from '@erlint/sdk';
import { didYouMean, withGuess } from '../support/guesses.js';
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
    summary: 'A field that the record does not have.',
    reason: 'The name is misspelt, or belongs to another record.',
    fix: 'unsafe. Changes a misspelt name to the one that is near it.',
    bad: `-record(user, {name}).\nname(User) -> User#user.nmae.`,
    good: `-record(user, {name}).\nname(User) -> User#user.name.`,
  },
  level: 'error',
  messages: {
    unknown: ({ record, field, guess }: FieldOfRecord & { guess: string | undefined }) => ({
      text: `${showRecord(record)} has no field ${show(field)}`,
      help: didYouMean(guess && show(guess)),
    }),
  },
  compiler: { descriptors: { unknown: withGuess('{undefined_field,Record,Field}') } },
  create(context) {
    const { model, report } = context;
    return {
      module() {
        for (const use of unusualRecordUses(context)) {
          if (use.kind !== 'tuple' && !buildsOwnNativeRecord(use)) continue;
          for (const field of unknownFields(use)) {
            const guess = guessField(field, use, model);
            const fix = respeltField(field, use, context);
            report(
              fieldNameOf(field),
              'unknown',
              { record: recordId(use), field: field.name, guess },
              { fix },
            );
          }
        }
      },
    };
  },
});
