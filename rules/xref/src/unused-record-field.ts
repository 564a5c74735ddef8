import { defineRule, show, type RecordInfo, type RecordUse } from '@erlint/sdk';
import { PUBLIC_HEADERS, unusedAmong } from './shared/definitions.js';
import { waivedInConfig, waivedInSource } from './shared/hank.js';
import { unseenWords } from './shared/unseen-code.js';

export default defineRule({
  docs: {
    summary: 'A field of a record is never set, read or matched.',
    reason:
      'It takes room in every record and misleads the reader. For a record in a header, every module that ' +
      'includes the header counts. `record_info/2` and `_ = Value` use all fields.',
    bad: `-record(user, {name, nickname}).
name(User) -> User#user.name.`,
    good: `-record(user, {name}).
name(User) -> User#user.name.`,
  },
  options: PUBLIC_HEADERS,
  messages: {
    unused: ({ record, field }: { record: string; field: string }) =>
      `the field ${show(field)} of #${show(record)}{} is never used`,
  },
  create: (context) => ({
    gather() {
      const { model, source } = context;
      const unseen = unseenWords(context);
      const used = new Set(model.recordUses.flatMap(fieldsUsedBy));
      const isWaived = waivedInSource(model, 'unused_record_fields');
      // The compiler reports a record of the module's own that is unused as a whole. Other modules can use a native one.
      const isJudged = ({ definition, used: isUsed }: RecordInfo): boolean =>
        !definition.native && (isUsed || definition.source.path !== source.path);

      return [...model.records.values()].filter(isJudged).flatMap(({ name: record, fields }) =>
        [...fields.values()].map(({ name: field, definition }) => ({
          record,
          field,
          name: nameOf(record, field),
          place: context.placeOf(definition.field),
          isUsed:
            used.has(nameOf(record, field)) ||
            isWaived(definition.source.path, [record, field]) ||
            (unseen.has(record) && (unseen.has(field) || unseen.has('record_info'))),
        })),
      );
    },
  }),
  conclude({ gathered, project, options, report }) {
    const isWaived = waivedInConfig(project, 'unused_record_fields');
    for (const { record, field, place } of unusedAmong(gathered, project, options.publicHeaders)) {
      if (!isWaived(place.file, [record, field])) report(place, 'unused', { record, field });
    }
  },
});

function nameOf(record: string, field: string): string {
  return `${record}.${field}`;
}

function fieldsUsedBy({ node, record, fields }: RecordUse): string[] {
  if (record === undefined) return [];
  const isRecordInfo =
    node.type === 'call' && node.callee.type === 'atom' && node.callee.value === 'record_info';
  const usesAll = isRecordInfo || fields.some(({ kind }) => kind === 'wildcard');
  const names = usesAll ? [...record.fields.keys()] : fields.map(({ name }) => name);
  return names.map((field) => nameOf(record.name, field));
}
