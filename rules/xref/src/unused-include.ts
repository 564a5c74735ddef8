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
        if (include.source.path !== source.path) continue;
        const headers = headersFrom(include, written.includes);
        if (isPlainlyUsed(headers, context) || mayBeUsedInText(headers, context)) continue;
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

function isPlainlyUsed(headers: ReadonlySet<string>, { model, written }: ModuleContext): boolean {
  const isInside = ({ source }: Span): boolean => headers.has(source.path);
  const forms = model.forms.filter(isInside);
  if (forms.some(({ type }) => !PASSIVE.has(type))) return true;
  if (model.transforms.some(({ attribute }) => attribute && isInside(attribute))) return true;
  // What the header holds in another build cannot be told. The guard against including it twice is no such case.
  const isSecondVisit = (span: Span): boolean => written.macroDefinitions.some((macro) => lies(macro, span));
  if (written.skipped.some((span) => isInside(span) && !isSecondVisit(span))) return true;

  const records = new Set(forms.filter((form) => form.type === 'recordDefinition').map(({ name }) => name));
  if (model.recordUses.some(({ name = '', node }) => records.has(name) && !isInside(node))) return true;
  const types = forms.filter((form) => form.type === 'typeDefinition');
  if (types.some(({ name, parameters }) => model.types.get(name, parameters.length)?.exported)) return true;
  const typeNames = new Set(types.map(({ name }) => name));
  if (model.typeUses.some(({ name, node }) => typeNames.has(name) && !isInside(node))) return true;
  const macros = new Set(written.macroDefinitions.filter(isInside).map(({ name }) => name));
  return macros.size > 0 && written.macroUses.some((use) => macros.has(use.name) && !isInside(use));
}

/** In a branch that this build skips, or in the body of another macro. */
function mayBeUsedInText(headers: ReadonlySet<string>, { model, written, textOf }: ModuleContext): boolean {
  const isInside = ({ source }: Span): boolean => headers.has(source.path);
  const wordsOutside = (spans: readonly Span[]): Set<string> =>
    wordsIn(
      spans
        .filter((span) => !isInside(span))
        .map(textOf)
        .join('\n'),
    );
  // A transform may read the names of records in attributes, as exprecs does.
  const attributes =
    model.transforms.length > 0 ? model.forms.filter(({ type }) => type === 'attribute') : [];
  const unseen = wordsOutside([...written.skipped, ...attributes]);
  const inBodies = wordsOutside(written.macroDefinitions.map(({ body }) => body));
  return (
    written.macroDefinitions.some(
      (macro) => isInside(macro) && (inBodies.has(macro.name) || unseen.has(macro.name)),
    ) ||
    model.forms.some(
      (form) =>
        (form.type === 'recordDefinition' || form.type === 'typeDefinition') &&
        isInside(form) &&
        unseen.has(form.name),
    )
  );
}

function lies(inner: Span, outer: Span): boolean {
  return inner.source.path === outer.source.path && outer.start <= inner.start && inner.end <= outer.end;
}
