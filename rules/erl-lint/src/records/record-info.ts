import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: '`record_info/2` with anything but `fields` or `size` and the name of a tuple record.',
    reason: 'It is no function: the compiler replaces the call, so it must know both arguments.',
    bad: `fields(Name) -> record_info(fields, Name).`,
    good: `-record(user, {name}).\nfields(user) -> record_info(fields, user).`,
  },
  level: 'error',
  messages: {
    illegal: () => 'record_info takes fields or size and the name of a record, both written out',
    notTuple: () => 'record_info needs a tuple record that is defined above',
  },
  compiler: {
    descriptors: { illegal: 'illegal_record_info', notTuple: 'native_record_illegal_record_info' },
  },
  create: (context) => ({
    call(node) {
      const { callee, args } = node;
      if (
        callee.type !== 'atom' ||
        callee.value !== 'record_info' ||
        args.length !== 2 ||
        context.role !== 'body'
      )
        return;
      const [query, name] = args;
      if (query?.type !== 'atom' || name?.type !== 'atom') {
        context.report(node, 'illegal');
      } else if (query.value !== 'fields' && query.value !== 'size') {
        context.report(query, 'illegal');
      } else if (context.release.semantics.nativeRecords) {
        if (context.model.recordUses.find((use) => use.node === node)?.kind !== 'tuple')
          context.report(query, 'notTuple');
      }
    },
    localFun(node) {
      if (node.name === 'record_info' && node.arity === 2 && context.role === 'body')
        context.report(node, 'illegal');
    },
  }),
});
