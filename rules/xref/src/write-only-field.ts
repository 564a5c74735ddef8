import { defineRule, show, type Place, type RecordUse } from '@erlint/sdk';
import { PUBLIC_HEADERS, unusedAmong } from './shared/definitions.js';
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
      const set = new Set(model.recordUses.filter(isWrite).flatMap(fieldsNamedBy));
      const read = new Set(model.recordUses.flatMap(fieldsReadBy));
      // Other modules can use a native record without its header.
      const records = [...model.records.values()].filter(({ definition }) => !definition.native);

      return records.flatMap(({ name: record, fields }) =>
        [...fields.values()].flatMap(({ name: field, definition }) => {
          const name = `${record}.${field}`;
          const mayBeRead = unseen.has(record) && (unseen.has(field) || unseen.has('record_info'));
          const isUsed = read.has(name) || mayBeRead || isWaived(definition.source.path, [record, field]);
          return isUsed || set.has(name)
            ? [{ record, field, name, isUsed, place: context.placeOf(definition.field) }]
            : [];
        }),
      );
    },
  }),
  conclude({ gathered, project, options, report }) {
    // A record that is only built is there for other code to read.
    const recordOf = ({ record, place }: { record: string; place: Place }): string =>
      `${record} ${place.file}`;
    const opened = new Set(
      gathered.flatMap(({ facts }) => facts.filter(({ isUsed }) => isUsed).map(recordOf)),
    );
    const isWaived = waivedInConfig(project, 'unused_record_fields');
    for (const unread of unusedAmong(gathered, project, options.publicHeaders)) {
      const { record, field, place } = unread;
      if (opened.has(recordOf(unread)) && !isWaived(place.file, [record, field]))
        report(place, 'unread', { record, field });
    }
  },
});

function isWrite({ node, role }: RecordUse): boolean {
  return (node.type === 'record' || node.type === 'recordUpdate') && role === 'body';
}

function fieldsNamedBy({ name: record = '', fields }: RecordUse): string[] {
  return fields.map(({ name }) => `${record}.${name}`);
}

function fieldsReadBy(use: RecordUse): string[] {
  const { node, record, fields } = use;
  if (!record || node.type === 'recordType') return [];
  const isRecordInfo =
    node.type === 'call' && node.callee.type === 'atom' && node.callee.value === 'record_info';
  if (isRecordInfo) return [...record.fields.keys()].map((field) => `${record.name}.${field}`);
  // With `_ = '_'` it is a pattern for ETS or Mnesia.
  return isWrite(use) && !fields.some(({ kind }) => kind === 'wildcard') ? [] : fieldsNamedBy(use);
}
