import { defineRule, isAtom, listElements, type Term } from '@erlint/sdk';

const TEXT_KEYS = new Map([
  ['doc', ['group', 'since', 'deprecated']],
  ['moduledoc', ['since', 'deprecated', 'format']],
]);

export default defineRule({
  docs: {
    summary: 'The metadata of `-doc` or `-moduledoc` has something else where text belongs.',
    bad: `-doc #{since => 2}.\nstart() -> ok.`,
    good: `-doc #{since => "2.0"}.\nstart() -> ok.`,
  },
  level: 'warn',
  releases: { from: 28 },
  messages: {
    invalid: ({ key }: { key: string }) =>
      `${key} must be ${key === 'authors' ? 'a list of strings' : 'a string'}`,
  },
  compiler: { module: 'beam_doc', descriptors: { invalid: '{invalid_metadata,Key}' } },
  create: ({ model, report }) => ({
    module() {
      if (model.options.has('no_docs')) return;
      for (const [name, keys] of TEXT_KEYS) {
        for (const attribute of model.attributes(name)) {
          for (const [key, value] of attribute.value.type === 'map' ? attribute.value.entries : []) {
            if (key.type !== 'atom' || isValid(key.value, value, name, keys)) continue;
            report(attribute, 'invalid', { key: key.value });
          }
        }
      }
    },
  }),
});

function isValid(key: string, value: Term, attribute: string, textKeys: readonly string[]): boolean {
  if (attribute === 'moduledoc' && key === 'authors') return listElements(value)?.every(isText) ?? false;
  if (attribute === 'doc' && key === 'equiv') return isFunctionOrCall(value) || isText(value);
  return !textKeys.includes(key) || isText(value);
}

function isFunctionOrCall(term: Term): boolean {
  return term.type === 'tuple' && (term.elements.length === 2 || isAtom(term.elements[0], 'call'));
}

function isText(term: Term): boolean {
  if (term.type === 'binary') return term.bitSize % 8 === 0;
  if (term.type !== 'list') return term.type === 'string';
  return (
    term.elements.every((part) => part.type === 'integer' || isText(part)) &&
    (!term.tail || isText(term.tail))
  );
}
