import { defineRule, formatName, nameArityOf, type NameArity } from '@erlint/sdk';
import { entriesOf, hides, typesOfInterface, typesShownBy, type Entry } from '../support/documentation.js';

export default defineRule({
  docs: {
    summary: 'A callback, or a type that the interface names, is hidden from the documentation.',
    reason: 'Those who use the module need it. `-compile({nowarn_hidden_doc, [Name/Arity]})` spares one.',
    bad: `-module(m).\n-export([new/0]).\n-doc false.\n-type t() :: ok.\n-spec new() -> t().\nnew() -> ok.`,
    good: `-module(m).\n-export([new/0]).\n-doc "A queue.".\n-type t() :: ok.\n-spec new() -> t().\nnew() -> ok.`,
  },
  level: 'warn',
  releases: { from: 27 },
  messages: {
    type: (type: NameArity) => `the type ${formatName(type)} is hidden, but the module's interface names it`,
    callback: (callback: NameArity) =>
      `the callback ${formatName(callback)} is hidden from those who must write it`,
  },
  compiler: {
    option: 'hidden_doc',
    module: 'beam_doc',
    descriptors: {
      type: '{hidden_type_used_in_exported_fun,{Name,Arity}}',
      callback: '{hidden_callback,{Name,Arity}}',
    },
  },
  create: ({ model, report }) => ({
    module() {
      if (!model.attributes('doc').some(hides) || model.options.has('no_docs')) return;
      const spared = model.options.values('nowarn_hidden_doc').map(nameArityOf);
      const isSpared = ({ name, arity }: Entry): boolean =>
        spared.some((one) => one?.name === name && one.arity === arity);
      const hidden = entriesOf(model).filter(
        (entry) => entry.kind !== 'function' && entry.hiddenBy && !isSpared(entry),
      );
      const shown = hidden.length > 0 ? typesShownBy(typesOfInterface(model), model) : new Set();
      // The compiler forgets that a type is hidden if any other kind of form comes between.
      const staysHidden = ({ form, hiddenBy }: Entry): boolean =>
        model.forms
          .slice(model.forms.indexOf(hiddenBy ?? form), model.forms.indexOf(form))
          .every((between) => between.type === 'attribute' && between.name === 'doc');
      for (const entry of hidden) {
        const place = entry.hiddenBy ?? entry.form;
        if (entry.kind === 'callback') report(place, 'callback', entry);
        else if (shown.has(entry.form) && staysHidden(entry)) report(place, 'type', entry);
      }
    },
  }),
});
