import { defineRule } from '@erlint/sdk';
import type { Form, Include, ModuleContext, Span } from '@erlint/sdk';
import { wordsIn } from './shared/unseen-code.js';

const HEADER = `%%% --- limits.hrl
-define(MAX_USERS, 100).`;

/** Forms that do nothing until they are used. */
const PASSIVE = new Set<Form['type']>(['recordDefinition', 'typeDefinition', 'fileAttribute']);

export default defineRule({
  docs: {
    summary: 'A module uses nothing of a header that it includes.',
    reason:
      'The module is compiled again whenever the header changes, for nothing. A header that holds more than ' +
      'macros, records and types, such as a `-compile` attribute, counts as used.',
    bad: `-include("limits.hrl").\nlimit() -> 100.\n${HEADER}`,
    good: `-include("limits.hrl").\nlimit() -> ?MAX_USERS.\n${HEADER}`,
  },
  messages: {
    unused: ({ name }: { name: string }) => `nothing of ${name} is used`,
  },
  create: (context) => ({
    module() {
      const { model, source, written } = context;
      if (!model.isComplete) return;
      for (const include of written.includes) {
        if (include.source.path !== source.path || isUsed(headersFrom(include, written.includes), context))
          continue;
        context.report(include, 'unused', { name: include.name });
      }
    },
  }),
});

/** The paths of the header and of those that it includes. */
function headersFrom({ header }: Include, includes: readonly Include[]): Set<string> {
  const paths = new Set(header && [header.path]);
  for (const path of paths) {
    for (const inner of includes)
      if (inner.header && inner.source.path === path) paths.add(inner.header.path);
  }
  return paths;
}

function isUsed(headers: ReadonlySet<string>, context: ModuleContext): boolean {
  const { model, written, textOf } = context;
  const isInside = ({ source }: Span): boolean => headers.has(source.path);
  const forms = model.forms.filter(isInside);
  if (forms.some(({ type }) => !PASSIVE.has(type))) return true;
  if (model.transforms.some(({ attribute }) => attribute && isInside(attribute))) return true;
  // What the header holds in another build cannot be told. The guard against including it twice is no such case.
  const isSecondVisit = (span: Span): boolean => written.macroDefinitions.some((macro) => lies(macro, span));
  if (written.skipped.some((span) => isInside(span) && !isSecondVisit(span))) return true;

  const outside = <Use extends Span>(uses: readonly Use[]): Use[] => uses.filter((use) => !isInside(use));
  // A transform may read the names of records in attributes, as exprecs does.
  const attributes =
    model.transforms.length > 0 ? model.forms.filter(({ type }) => type === 'attribute') : [];
  const unseen = wordsIn(
    outside([...written.skipped, ...attributes])
      .map(textOf)
      .join('\n'),
  );
  const macros = new Set([
    ...outside(written.macroUses).map(({ name }) => name),
    ...wordsIn(
      outside(written.macroDefinitions)
        .map(({ body }) => textOf(body))
        .join('\n'),
    ),
  ]);
  const records = new Set(model.recordUses.filter(({ node }) => !isInside(node)).map(({ name }) => name));
  const types = new Set(model.typeUses.filter(({ node }) => !isInside(node)).map(({ name }) => name));

  return (
    written.macroDefinitions.some(
      (macro) => isInside(macro) && (macros.has(macro.name) || unseen.has(macro.name)),
    ) ||
    forms.some(
      (form) => form.type === 'recordDefinition' && (records.has(form.name) || unseen.has(form.name)),
    ) ||
    forms.some(
      (form) =>
        form.type === 'typeDefinition' &&
        (types.has(form.name) ||
          unseen.has(form.name) ||
          model.types.get(form.name, form.parameters.length)?.exported),
    )
  );
}

function lies(inner: Span, outer: Span): boolean {
  return inner.source.path === outer.source.path && outer.start <= inner.start && inner.end <= outer.end;
}
