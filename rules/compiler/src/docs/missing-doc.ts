import { defineRule, formatName, type Model, type NameArity, type Node } from '@erlint/sdk';
import {
  entriesOf,
  hides,
  isPublic,
  typesIn,
  typesOfInterface,
  typesShownBy,
  type Entry,
} from '../support/documentation.js';

const KINDS = ['function', 'type', 'callback'] as const;

export default defineRule({
  docs: {
    summary: 'The module, or something that it makes public, has no documentation.',
    reason:
      '`warn_missing_doc_functions`, `warn_missing_doc_types` and `warn_missing_doc_callbacks` ask for one kind. ' +
      '`-doc false` says that something is left out on purpose.',
    bad: `-module(m).\n-export([start/0]).\nstart() -> ok.`,
    good: `-module(m).\n-moduledoc "Runs jobs.".\n-export([start/0]).\n-doc "Starts the queue.".\nstart() -> ok.`,
  },
  releases: { from: 27 },
  messages: {
    entry: (entry: NameArity & { kind: string }) => `the ${entry.kind} ${formatName(entry)} has no -doc`,
    module: () => 'the module has no -moduledoc',
  },
  compiler: {
    option: 'missing_doc',
    switches: KINDS.map((kind) => `warn_missing_doc_${kind}s`),
    readsOptions: KINDS.map((kind) => `nowarn_missing_doc_${kind}s`),
    module: 'beam_doc',
    descriptors: { entry: '{missing_doc,{Kind,Name,Arity}}', module: 'missing_moduledoc' },
  },
  create: ({ model, source, report }) => ({
    module() {
      const kinds = kindsAskedFor(model);
      const moduleDocs = model.attributes('moduledoc').filter(({ value }) => value.type !== 'map');
      const last = moduleDocs.at(-1);
      // A -doc may be among the forms that were lost.
      if (kinds.size === 0 || (last && hides(last)) || !model.isComplete || model.options.has('no_docs'))
        return;
      if (!last) report({ source, start: 0, end: 0 }, 'module', undefined, { lineOnly: true });
      const entries = entriesOf(model);
      const types = kinds.has('type') ? publicTypes(entries, model) : new Set();
      for (const entry of entries) {
        const isShown =
          entry.kind === 'callback' ||
          (entry.kind === 'type' ? types.has(entry.form) : isPublic(entry, model));
        if (isShown && kinds.has(entry.kind) && !entry.hiddenBy && !entry.isDescribed)
          report(entry.form, 'entry', entry);
      }
    },
  }),
});

/** Later options win. Where none asks for any, the configuration has asked for all. */
function kindsAskedFor({ options }: Model): ReadonlySet<string> {
  const switches = options.all.flatMap((option) => {
    const match =
      option.type === 'atom'
        ? /^(no)?warn_missing_doc(?:_(function|type|callback)s)?$/.exec(option.value)
        : null;
    return match ? { isOn: match[1] === undefined, kinds: match[2] === undefined ? KINDS : [match[2]] } : [];
  });
  const asked = new Set<string>(switches.some(({ isOn }) => isOn) ? [] : KINDS);
  for (const { isOn, kinds } of switches) for (const kind of kinds) asked[isOn ? 'add' : 'delete'](kind);
  return asked;
}

/** Those that are exported, and those that the documentation of something else leads to. */
function publicTypes(entries: readonly Entry[], model: Model): ReadonlySet<Node> {
  const exported = [...model.types].filter((type) => type.exported).map(({ definition }): Node => definition);
  const named = new Set<Node>();
  const byForm = new Map(entries.map((entry): [Node, Entry] => [entry.form, entry]));
  // The compiler takes the last spec above a function for that function's.
  let spec: Node | undefined;
  for (const form of model.forms) {
    if (form.type === 'spec' && isPublic(form, model)) spec = form;
    const entry = byForm.get(form);
    if (!entry || (entry.kind === 'function' && !isPublic(entry, model))) continue;
    const describing = entry.kind === 'function' ? spec : form;
    if (describing && !entry.hiddenBy) for (const type of typesIn(describing, model)) named.add(type);
    spec = undefined;
  }
  const reached = typesShownBy([...exported, ...typesOfInterface(model)], model);
  return new Set([...exported, ...[...reached].filter((type) => named.has(type))]);
}
