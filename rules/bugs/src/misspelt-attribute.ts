import { defineRule, isSlipFor, type Span } from '@erlint/sdk';

/** What the compiler or a common tool acts on. */
// prettier-ignore
const KNOWN = [
  'behaviour', 'behavior', 'callback', 'compile', 'define', 'deprecated', 'deprecated_callback', 'deprecated_type',
  'dialyzer', 'doc', 'endif', 'export', 'export_record', 'export_records', 'export_type', 'feature', 'ifdef', 'ifndef', 'ignore_xref',
  'import', 'import_record', 'include', 'include_lib', 'module', 'moduledoc', 'nifs', 'nominal', 'on_load', 'opaque',
  'optional_callbacks', 'record', 'removed', 'removed_callback', 'removed_type', 'spec', 'type', 'undef', 'unsafe', 'vsn',
];
/** Two wrong letters in a shorter name make another word, as `report` is to `export`. */
const LONG_NAME = 7;

export default defineRule({
  docs: {
    summary: "An attribute's name is a slip away from one that the compiler or a common tool knows.",
    reason:
      'Any name makes a valid attribute, so `-behavoiur(gen_server)` compiles and checks nothing. ' +
      'The rule is wrong about an attribute of your own with such a name: list it in `allowed`.',
    fix: 'unsafe, as the attribute then takes effect. Corrects the name.',
    bad: `-behavoiur(gen_server).`,
    good: `-behaviour(gen_server).`,
  },
  reads: 'written',
  options: {
    type: 'object',
    additionalProperties: false,
    properties: {
      allowed: {
        description: 'Names of attributes of your own.',
        type: 'array',
        items: { type: 'string' },
        default: [],
      },
    },
  },
  messages: {
    misspelt: ({ name, meant }: { name: string; meant: string }) => ({
      text: `the attribute -${name} means nothing to the compiler`,
      help: `did you mean -${meant}?`,
    }),
  },
  create({ options, report }) {
    function check({ name, source, start: from }: Span & { readonly name: string }): void {
      if (KNOWN.includes(name) || options.allowed.includes(name)) return;
      const meant = KNOWN.find((known) => isTypoOf(name, known));
      if (meant === undefined) return;
      const start = source.text.indexOf(name, from);
      const target = { source, start, end: start + name.length };
      report(
        target,
        'misspelt',
        { name, meant },
        { fix: { title: `Change to ${meant}`, safe: false, edits: [{ target, text: meant }] } },
      );
    }
    return { attribute: check, unexpandedAttribute: check };
  },
});

function isTypoOf(name: string, known: string): boolean {
  if (Math.abs(name.length - known.length) > 2 || !isSlipFor(name, known)) return false;
  if (known.length >= LONG_NAME) return true;
  const sorted = (text: string): string => [...text].sort().join('');
  const without = (text: string): string[] =>
    [...text].map((_, index) => text.slice(0, index) + text.slice(index + 1));
  if (sorted(name) === sorted(known)) return true;
  // One letter too many, too few or wrong. Of three letters, that is too much.
  if (known.length <= 3) return false;
  const [ofName, ofKnown] = [without(name), without(known)];
  return (
    ofName.includes(known) || ofKnown.includes(name) || ofName.some((text, index) => text === ofKnown[index])
  );
}
