import { defineRule, show, type RecordInfo, type RecordUse } from '@erlint/sdk';
import { DefinitionList, PUBLIC_HEADERS, unusedAmong } from './shared/definitions.js';
import { fieldsByRecord, isRecordInfo } from './shared/fields.js';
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
      const used = fieldsByRecord(model.recordUses, fieldsUsedBy);
      const isWaived = waivedInSource(model, 'unused_record_fields');
      // The compiler reports a record of the module's own that is unused as a whole. Other modules can use a native one.
      const isJudged = ({ definition, used: isUsed }: RecordInfo): boolean =>
        !definition.native && (isUsed || definition.source.path !== source.path);

      const list = new DefinitionList(context);
      for (const { name: record, fields } of [...model.records.values()].filter(isJudged)) {
        const isNamedUnseen = unseen.has(record);
        for (const { name: field, definition } of fields.values()) {
          const isUsed =
            used.get(record)?.has(field) === true ||
            isWaived(definition.source.path, [record, field]) ||
            (isNamedUnseen && (unseen.has(field) || unseen.has('record_info')));
          if (isUsed) list.addUsed(record, field, definition.field);
          else list.addUnused(record, field, definition.field);
        }
      }
      return list.facts;
    },
  }),
  conclude({ gathered, project, options, report }) {
    const isWaived = waivedInConfig(project, 'unused_record_fields');
    for (const { group: record, name: field, place } of unusedAmong(
      gathered,
      project,
      options.publicHeaders,
    )) {
      if (!isWaived(place.file, [record, field])) report(place, 'unused', { record, field });
    }
  },
});

function fieldsUsedBy({ node, record, fields }: RecordUse): string[] {
  if (record === undefined) return [];
  const usesAll = isRecordInfo(node) || fields.some(({ kind }) => kind === 'wildcard');
  return usesAll ? [...record.fields.keys()] : fields.map(({ name }) => name);
}
