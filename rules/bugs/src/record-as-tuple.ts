import { defineRule, show } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A record is matched as a plain tuple.',
    reason:
      'The pattern stops matching, with no word from the compiler, as soon as the record gains a field. ' +
      "The rule is wrong where a tuple has the record's name and size by chance, or stands for a stored format that must not change.",
    bad: `-record(user, {name, age}).\nname({user, Name, _}) -> Name.`,
    good: `-record(user, {name, age}).\nname(#user{name = Name}) -> Name.`,
  },
  messages: {
    tuple: ({ name }: { name: string }) => ({
      text: `the record ${show(name)} is matched as a tuple`,
      help: `match #${show(name)}{…}`,
    }),
  },
  create: (context) => ({
    tuple(node) {
      const [tag] = node.elements;
      // A pair with a record's name is more often a message or an option.
      if (context.role !== 'pattern' || tag?.type !== 'atom' || node.macro || node.elements.length < 3)
        return;
      const record = context.model.records.get(tag.value);
      if (record?.fields.size === node.elements.length - 1 && !record.definition.native)
        context.report(node, 'tuple', record);
    },
  }),
});
