import { defineRule, formatName, type Attribute, type NameArity, type Span } from '@erlint/sdk';
import { typeExports } from '../support/declarations.js';
import { areInOneFile, removing } from '../support/fixes.js';

export default defineRule({
  docs: {
    summary: 'A type that is exported twice.',
    reason: 'The second mention does nothing, and may have been meant for another type.',
    fix: 'removes the later mention, unless the earlier one is conditional or in a header.',
    bad: `-export_type([id/0, id/0]).`,
    good: `-export_type([id/0, id/1]).`,
  },
  level: 'warn',
  messages: { twice: (type: NameArity) => `type ${formatName(type)} is exported already` },
  compiler: { descriptors: { twice: '{duplicated_export_type,{Name,Arity}}' } },
  create: (context) => ({
    module() {
      const known = new Map<Attribute, Span[]>();
      for (const { attribute, type, index, count, earlier } of typeExports(context.model)) {
        if (earlier === undefined) continue;
        const entries = known.get(attribute) ?? entriesOf(attribute);
        known.set(attribute, entries);
        const entry = entries.length === count ? entries[index] : undefined;
        const isNeedless = areInOneFile(earlier, attribute);
        const fix = entry && isNeedless ? removing(entry, entries, attribute, context) : undefined;
        context.report(attribute, 'twice', type, { fix });
      }
    },
  }),
});

/** The tree has the list as a term, without the places of its entries. */
function entriesOf({ source, start, end }: Attribute): Span[] {
  const found = source.text.slice(start, end).matchAll(/%.*|(?:'[^']*'|[\w@]+)\s*\/\s*\d+/g);
  return [...found]
    .filter(([text]) => !text.startsWith('%'))
    .map(({ 0: text, index }) => ({ source, start: start + index, end: start + index + text.length }));
}
