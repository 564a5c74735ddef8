import { defineRule, show, type RecordUse } from '@erlint/sdk';
import { DefinitionList, PUBLIC_HEADERS, unusedAmong } from './shared/definitions.js';
import { fieldsByRecord, isRecordInfo } from './shared/fields.js';
import { waivedInConfig, waivedInSource } from './shared/hank.js';
import { unseenWords } from './shared/unseen-code.js';

export default defineRule({
  docs: {
    summary: 'A field of a record is set, but never read or matched.',
    reason:
      'The work of keeping it up is wasted, or the code that should read it reads something else. For a record in ' +
      'a header, every module that includes the header counts. The rule is wrong where the record is used whole: ' +
      'as a key, as a message to other code, on disk, or in a dump for debugging.',
    bad: `-record(state, {socket, opened}).
init(Socket) -> #state{socket = Socket, opened = os:system_time()}.
socket(State) -> State#state.socket.`,
    good: `-record(state, {socket}).
init(Socket) -> #state{socket = Socket}.
socket(State) -> State#state.socket.`,
  },
  options: PUBLIC_HEADERS,
  messages: {
    unread: ({ record, field }: { record: string; field: string }) =>
      `the field ${show(field)} of #${show(record)}{} is set, but never read`,
  },
  create: (context) => ({
    gather() {
      const { model } = context;
      const unseen = unseenWords(context);
      const isWaived = waivedInSource(model, 'unused_record_fields');
      const set = fieldsByRecord(model.recordUses.filter(isWrite), fieldsNamedBy);
      const read = fieldsByRecord(model.recordUses, fieldsReadBy);
      // Other modules can use a native record without its header.
      const records = [...model.records.values()].filter(({ definition }) => !definition.native);

      const list = new DefinitionList(context);
      for (const { name: record, fields } of records) {
        const isNamedUnseen = unseen.has(record);
        for (const { name: field, definition } of fields.values()) {
          const mayBeRead = isNamedUnseen && (unseen.has(field) || unseen.has('record_info'));
          if (read.get(record)?.has(field) || mayBeRead || isWaived(definition.source.path, [record, field]))
            list.addUsed(record, field, definition.field);
          else if (set.get(record)?.has(field)) list.addUnused(record, field, definition.field);
        }
      }
      return list.facts;
    },
  }),
  conclude({ gathered, project, options, report }) {
    const isWaived = waivedInConfig(project, 'unused_record_fields');
    for (const unread of unusedAmong(gathered, project, options.publicHeaders)) {
      const { group: record, name: field, place } = unread;
      // A record that is only built is there for other code to read.
      if (unread.hasUsedSibling && !isWaived(place.file, [record, field]))
        report(place, 'unread', { record, field });
    }
  },
});

function isWrite({ node, role }: RecordUse): boolean {
  return (node.type === 'record' || node.type === 'recordUpdate') && role === 'body';
}

function fieldsNamedBy({ fields }: RecordUse): string[] {
  return fields.map(({ name }) => name);
}

function fieldsReadBy(use: RecordUse): string[] {
  const { node, record, fields } = use;
  if (!record || node.type === 'recordType') return [];
  if (isRecordInfo(node)) return [...record.fields.keys()];
  // With `_ = '_'` it is a pattern for ETS or Mnesia.
  return isWrite(use) && !fields.some(({ kind }) => kind === 'wildcard') ? [] : fieldsNamedBy(use);
}
