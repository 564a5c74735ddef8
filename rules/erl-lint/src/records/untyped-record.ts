import { defineRule, show, type RecordDefinition } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A record with a field that has no type.',
    reason: 'Types tell a reader, and Dialyzer, what a field holds.',
    bad: `-record(user, {name}).`,
    good: `-record(user, {name :: binary()}).`,
  },
  messages: { untyped: ({ name }: { name: string }) => `not every field of #${show(name)} has a type` },
  compiler: { option: 'untyped_record', descriptors: { untyped: '{untyped_record,Name}' } },
  create: ({ model, report }) => ({
    module() {
      const typed = new Set(
        model.forms.flatMap((form) => (form.type === 'recordDefinition' && isTyped(form) ? form.name : [])),
      );
      for (const { name, definition } of model.records.values()) {
        if (definition.fields.length > 0 && !typed.has(name)) report(definition, 'untyped', { name });
      }
    },
  }),
});

/** The compiler takes every native record for untyped. */
function isTyped({ native, fields }: RecordDefinition): boolean {
  return !native && fields.every(({ annotation }) => annotation !== undefined);
}
