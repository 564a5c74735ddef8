import { defineRule, show, type Include, type Span } from '@erlint/sdk';
import { ownSources } from './shared/headers.js';

export default defineRule({
  docs: {
    summary: 'A header uses a record that it neither defines nor includes.',
    reason:
      'It compiles only in a module that happens to have the record already, so the order of includes matters. ' +
      'Headers with functions are left alone. The rule is wrong where each includer is meant to supply the record.',
    bad: `-module(m).\n-record(user, {name}).\n-include("team.hrl").\n%%% --- team.hrl\n-record(team, {lead = #user{}}).`,
    good: `-module(m).\n-include("team.hrl").\n%%% --- team.hrl\n-record(user, {name}).\n-record(team, {lead = #user{}}).`,
  },
  messages: {
    dependent: ({ name }: { name: string }) => ({
      text: `this header uses the record ${show(name)}, which it neither defines nor includes`,
      help: 'include the header that defines it',
    }),
  },
  create: (context) => ({
    module() {
      const { model, source, written, textOf, report } = context;
      const isOwn = ownSources(context);
      // A header with functions is a piece of its module.
      const pieces = new Set(Array.from(model.functions, ({ definition }) => definition.source.path));
      const isInHeader = (span: Span): boolean =>
        span.source.text !== source.text && isOwn(span.source) && !pieces.has(span.source.path);
      const seen = new Set<string>();

      function check(name: string, use: Span): void {
        const home = model.records.get(name)?.definition.source;
        const key = `${name} ${use.source.path}`;
        if (home === undefined || home.path === use.source.path || seen.has(key)) return;
        seen.add(key);
        if (reachedFrom(use.source.path, written.includes).has(home.path)) return;
        report(use, 'dependent', { name });
      }

      for (const { name, node } of model.recordUses)
        if (name !== undefined && !node.macro && isInHeader(node)) check(name, node);
      for (const { body } of written.macroDefinitions) {
        if (!isInHeader(body)) continue;
        for (const { 0: text, 1: name, index } of textOf(body).matchAll(
          /"(?:\\.|[^"\\])*"|%.*|#([a-z]\w*)(?=[{.])/g,
        )) {
          const start = body.start + index;
          if (name !== undefined) check(name, { source: body.source, start, end: start + text.length });
        }
      }
    },
  }),
});

function reachedFrom(header: string, includes: readonly Include[]): Set<string> {
  const reached = new Set([header]);
  for (const path of reached) {
    for (const include of includes)
      if (include.source.path === path && include.header) reached.add(include.header.path);
  }
  return reached;
}
