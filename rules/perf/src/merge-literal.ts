import { defineRule, lazyPattern, type Node, type NodeType } from '@erlint/sdk';
import { AS_WRITTEN } from './shared/conditions.js';

const updated = lazyPattern('maps:merge(_@Map, #{_@@Fields})', AS_WRITTEN);
const intoEmpty = lazyPattern('maps:merge(#{}, _@Map)', AS_WRITTEN);

/** The compiler warns of an update to a literal, and one of an update is hard to read. */
const UPDATABLE = new Set<NodeType>(['var', 'call', 'recordAccess']);

export default defineRule({
  docs: {
    summary: 'A map is built only to be merged into another.',
    reason:
      '`Map#{Key => Value}` sets the keys without the second map. Merging with `#{}` does nothing at all.',
    fix: 'writes the update. Dropping a merge with `#{}` is unsafe, as that raises on what is no map.',
    bad: 'activate(User) -> maps:merge(User, #{active => true}).',
    good: 'activate(User) -> User#{active => true}.',
  },
  messages: {
    literal: () => ({ text: 'this map is built only to be merged', help: 'write Map#{Key => Value}' }),
    empty: () => 'merging with an empty map does nothing',
  },
  create: (context) => ({
    call(node) {
      if (!node.args.some(isWrittenMap)) return;
      const [first, second] = node.args.map(isWrittenMap);
      const update = second ? updated.match(node, context) : undefined;
      const empty = update?.holes.Fields.length === 0 ? update : first && intoEmpty.match(node, context);
      if (empty) {
        context.report(empty, 'empty', undefined, { fix: empty.replaceWith('_@Map', { safe: false }) });
      } else if (update) {
        const canUpdate = UPDATABLE.has(update.holes.Map.type) && context.model.isValueUsed(node);
        const fix = canUpdate ? update.replaceWith('_@Map#{_@@Fields}') : undefined;
        context.report(update, 'literal', undefined, { fix });
      }
    },
  }),
});

/** A macro's map may be shared with other code, or be empty in this build alone. */
function isWrittenMap({ type, macro }: Node): boolean {
  return type === 'map' && !macro;
}
