import { defineRule, type WrittenNode } from '@erlint/sdk';
import { replacing, spanAt } from '../shared/edits.js';
import { exportedTypes, nameOfType } from '../shared/forms.js';
import { optionsOf } from '../shared/schemas.js';

export default defineRule({
  docs: {
    summary: 'An exported type shows that it is a record.',
    reason: 'Other modules come to rely on its fields. With `-opaque`, Dialyzer tells them not to.',
    fix: 'unsafe. Writes `-opaque`.',
    bad: `-export_type([user/0]).
-record(user, {name}).
-type user() :: #user{}.`,
    good: `-export_type([user/0]).
-record(user, {name}).
-opaque user() :: #user{}.`,
  },
  reads: 'written',
  options: optionsOf({
    kinds: {
      description: 'What an exported type may not openly be.',
      type: 'array',
      items: { enum: ['record', 'map', 'tuple'] },
      default: ['record'],
    },
  }),
  messages: {
    open: ({ name, kind }: { name: string; kind: string }) => ({
      text: `the exported type ${name} is openly a ${kind}`,
      help: 'make it -opaque',
    }),
  },
  create({ options, written, source, report }) {
    const exported = exportedTypes(written);
    return {
      typeDefinition(node) {
        const kind = options.kinds.find((each) => isOfKind(node.definition, each));
        if (!kind || node.kind !== 'type' || !exported.has(nameOfType(node))) return;
        const keyword = spanAt(node, source.text.indexOf(node.kind, node.start), node.kind.length);
        report(
          node,
          'open',
          { name: nameOfType(node), kind },
          { fix: replacing(keyword, 'opaque', 'unsafe') },
        );
      },
    };
  },
});

function isOfKind(type: WrittenNode, kind: string): boolean {
  return type.type === 'namedType' ? type.name === kind : type.type === `${kind}Type`;
}
