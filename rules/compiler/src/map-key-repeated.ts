import {
  defineRule,
  firstNode,
  removeEntry,
  show,
  type Expression,
  type MapField,
  type Term,
} from '@erlint/sdk';
import { inTranslation } from './support/passes.js';
import { constantOf } from './support/shapes.js';
import { Sight } from './support/sight.js';

export default defineRule({
  docs: {
    summary: 'A map is given the same key twice.',
    reason: 'The later value wins, so one of the two keys is probably misspelt.',
    fix: 'unsafe. Removes the entry that has no effect.',
    bad: `limits() -> #{min => 1, min => 9}.`,
    good: `limits() -> #{min => 1, max => 9}.`,
  },
  level: 'warn',
  messages: {
    repeated: ({ key }: { key: Term }) => `the key ${show(key)} is given again, so this value is lost`,
  },
  compiler: { descriptors: { repeated: inTranslation('{map_key_repeated,Key}') } },
  create(context) {
    const sight = new Sight(context);
    const check = ({ fields }: { readonly fields: readonly MapField[] }): void => {
      if (fields.length < 2 || (context.role !== 'body' && context.role !== 'guard')) return;
      if (haveOtherNames(fields)) return;
      const last = new Map<string, MapField>();
      for (const field of fields.toReversed()) {
        const key = isLiteral(field.key) ? constantOf(field.key, context.model) : undefined;
        const later = key && last.get(show(key));
        if (key && !later) last.set(show(key), field);
        if (!later || !sight.reaches(field, 'translation')) continue;
        const { source, end } = field.key;
        context.report(
          field.key,
          'repeated',
          { key },
          {
            at: { source, start: firstNode(field.key).at, end },
            related: [{ target: later.key, message: 'this one wins' }],
            fix: { title: 'Remove the entry', safe: false, edits: removeEntry(field, fields) },
          },
        );
      }
    };
    return { map: check, mapUpdate: check };
  },
});

/** Most maps have only atoms and texts for keys, and these need no evaluating. */
function haveOtherNames(fields: readonly MapField[]): boolean {
  const names = new Set(fields.map(({ key }) => nameOf(key)));
  return names.size === fields.length && !names.has(undefined);
}

function nameOf(key: Expression): string | undefined {
  if (key.type === 'atom') return key.value;
  const [only, second] = key.type === 'binary' ? key.segments : [];
  const isText = only?.value.type === 'string' && !second && !only.size && only.specifiers.length === 0;
  return isText && /^[ -~]*$/.test(only.value.value) ? only.value.value : undefined;
}

/** The compiler compares keys before it has worked out any operator or variable. */
function isLiteral(node: Expression): boolean {
  switch (node.type) {
    case 'tuple':
      return node.elements.every(isLiteral);
    case 'list':
      return node.elements.every(isLiteral) && (!node.tail || isLiteral(node.tail));
    case 'binary':
      return node.segments.every(({ value, size }) => isLiteral(value) && (!size || isLiteral(size)));
    case 'map':
      return node.fields.every(({ key, value }) => isLiteral(key) && isLiteral(value));
    default:
      return ['atom', 'integer', 'float', 'char', 'string'].includes(node.type);
  }
}
