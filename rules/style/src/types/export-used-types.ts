import { defineRule, formatName, type ProposedFix, type Span } from '@erlint/sdk';
import { spanAt } from '../shared/edits.js';
import { exportedFunctions, exportedTypes, nameOfType, serverBehaviourOf } from '../shared/forms.js';

export default defineRule({
  docs: {
    summary: 'The spec of an exported function has a type that the module does not export.',
    reason:
      'A caller cannot name the type in its own specs. A `gen_server` or its like is left alone, as its callbacks take its private state.',
    fix: 'unsafe. Exports the type, unless it is from a header.',
    bad: `-export([new/0]).
-type id() :: reference().
-spec new() -> id().
new() -> make_ref().`,
    good: `-export([new/0]).
-export_type([id/0]).
-type id() :: reference().
-spec new() -> id().
new() -> make_ref().`,
  },
  reads: 'written',
  messages: {
    hidden: ({ type, user }: { type: string; user: string }) =>
      `the type ${type} is not exported, though the spec of ${user} has it`,
  },
  create({ written, release, ancestors, report }) {
    if (serverBehaviourOf(written)) return {};
    const functions = exportedFunctions(written);
    const settled = exportedTypes(written);
    const definitions = new Map(
      written.forms.flatMap((form) =>
        form.type === 'typeDefinition' ? [[nameOfType(form), form] as const] : [],
      ),
    );
    return {
      namedType(node) {
        const [spec] = ancestors;
        if (
          spec?.type !== 'spec' ||
          release.isBuiltInType(node.name, node.args.length) ||
          node.name.startsWith('?')
        )
          return;
        const [type, user] = [
          formatName({ name: node.name, arity: node.args.length }),
          formatName({ ...spec, module: undefined }),
        ];
        if (settled.has(type) || !functions.has(user)) return;
        settled.add(type);
        const definition = definitions.get(type);
        report(
          definition ?? node,
          'hidden',
          { type, user },
          { fix: definition && exporting(type, definition) },
        );
      },
    };
  },
});

function exporting(type: string, definition: Span): ProposedFix {
  const [rest = '', lineEnd = '\n'] =
    /^[ \t]*(?:%.*)?(?=(\r?\n))/.exec(definition.source.text.slice(definition.end)) ?? [];
  const edits = [
    { target: spanAt(definition, definition.end + rest.length), text: `${lineEnd}-export_type([${type}]).` },
  ];
  return { title: `Export ${type}`, safe: false, edits };
}
