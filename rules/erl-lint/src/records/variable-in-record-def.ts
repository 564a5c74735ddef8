import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A variable that the default of a field binds.',
    reason: 'The default is pasted in wherever the record is built, where the name may be taken.',
    bad: `-record(job, {id = Id = make_ref()}).`,
    good: `-record(job, {id = make_ref()}).`,
  },
  level: 'error',
  messages: { binds: ({ name }: { name: string }) => `a default cannot bind the variable ${name}` },
  compiler: { descriptors: { binds: '{variable_in_record_def,Name}' } },
  create: ({ model, report }) => ({
    module() {
      for (const { name, node, origin } of model.bindings)
        if (origin === 'recordDefault') report(node, 'binds', { name });
    },
  }),
});
