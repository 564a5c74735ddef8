import { defineRule, type WrittenNode } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A spec names a record.',
    reason: 'A caller needs the header to know what it means. A type can be exported, and its record hidden.',
    bad: `-record(user, {name}).
-spec new() -> #user{}.`,
    good: `-record(user, {name}).
-type user() :: #user{}.
-spec new() -> user().`,
  },
  reads: 'written',
  messages: { record: () => ({ text: 'this spec names a record', help: 'define a type for it' }) },
  create({ ancestors, report }) {
    let reported: WrittenNode | undefined;
    return {
      recordType() {
        const [form] = ancestors;
        if (form?.type === 'spec' && form !== reported) report((reported = form), 'record');
      },
    };
  },
});
