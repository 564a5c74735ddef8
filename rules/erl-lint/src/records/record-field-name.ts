import { defineRule, type FieldUse, type RecordUse, type Value } from '@erlint/sdk';
import {
  hasFieldsChecked,
  recordId,
  refusedWildcard,
  showRecord,
  type FieldOfRecord,
} from '../support/record-uses.js';
import { unusualRecordUses } from '../support/shortlists.js';

export default defineRule({
  docs: {
    summary: 'A variable as the name of a field, or `_ = Value` where it can mean nothing.',
    reason:
      'Fields are resolved when the module is compiled. `_` stands for the other fields of a tuple record that is built or matched.',
    bad: `-record(user, {name}).\nset(User, Field) -> User#user{Field = none}.`,
    good: `-record(user, {name}).\nset(User, name) -> User#user{name = none}.`,
  },
  level: 'error',
  messages: {
    variable: ({ record, field }: FieldOfRecord) =>
      `a field of ${showRecord(record)} is named by an atom, not by the variable ${field}`,
    noFieldLeft: () => 'no field is left for _ to stand for',
    inUpdate: ({ record }: { record: Value }) => `_ cannot be used to update ${showRecord(record)}`,
    native: () => 'a native record cannot be given _ = Value',
  },
  compiler: {
    descriptors: {
      variable: '{field_name_is_variable,Record,Field}',
      noFieldLeft: 'bad_multi_field_init',
      inUpdate: '{wildcard_in_update,Record}',
      native: 'native_record_illegal_multi_field_init',
    },
  },
  create(context) {
    const { release, report } = context;
    function check(use: RecordUse, field: FieldUse): void {
      const { node, kind, name, repeated } = field;
      if (field === refusedWildcard(use, release)) report(node, 'inUpdate', { record: recordId(use) });
      if (!hasFieldsChecked(use)) return;
      if (kind === 'variable') report(node, 'variable', { record: recordId(use), field: name });
      else if (use.kind !== 'tuple') report(node, 'native');
      else if (repeated || (use.role === 'pattern' && namesEveryField(use))) report(node, 'noFieldLeft');
    }

    return {
      module() {
        for (const use of unusualRecordUses(context))
          for (const field of use.fields) if (field.kind !== 'named') check(use, field);
      },
    };
  },
});

function namesEveryField({ record, fields }: RecordUse): boolean {
  const named = fields.flatMap(({ kind, name }) => (kind === 'named' ? name : []));
  return [...(record?.fields.keys() ?? [])].every((name) => named.includes(name));
}
