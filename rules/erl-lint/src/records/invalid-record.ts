import { defineRule, type NodeType } from '@erlint/sdk';

// prettier-ignore
const NEVER_RECORDS = new Set<NodeType>([
  'char', 'integer', 'float', 'atom', 'string', 'list', 'listComprehension', 'recordIndex', 'fun', 'localFun', 'remoteFun',
]);

export default defineRule({
  docs: {
    summary: 'Reading or updating a field of a value that cannot be a record.',
    reason: 'It crashes. The cause is usually a missing comma, or a variable written in lower case.',
    bad: `-record(user, {name}).\nname(_User) -> user#user.name.`,
    good: `-record(user, {name}).\nname(User) -> User#user.name.`,
  },
  level: 'warn',
  messages: { notRecord: () => 'the value before # is not a record' },
  compiler: { descriptors: { notRecord: 'invalid_record' } },
  create: ({ model, report }) => ({
    module() {
      for (const { node, role } of model.recordUses) {
        if (node.type !== 'recordAccess' && node.type !== 'recordUpdate') continue;
        if (role === 'body' && NEVER_RECORDS.has(node.base.type)) report(node, 'notRecord');
      }
    },
  }),
});
