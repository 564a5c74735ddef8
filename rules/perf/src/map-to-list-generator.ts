import { defineRule, lazyPattern } from '@erlint/sdk';
import { AS_WRITTEN } from './shared/conditions.js';

const MAP_GENERATORS_FROM = 26;

const listed = lazyPattern('maps:to_list(_@Map)', AS_WRITTEN);

export default defineRule({
  docs: {
    summary: 'A map is turned into a list for a generator to draw from.',
    reason:
      'A map generator draws the keys and values without the list of pairs. It is the wrong choice where the ' +
      'order of `maps:to_list/1` matters. ' +
      'The rule is silent in a project that supports a release before OTP 26.',
    fix: 'unsafe, as the pairs of a large map can come in another order. Writes a map generator.',
    bad: 'names(Users) -> [Name || {_, Name} <- maps:to_list(Users)].',
    good: 'names(Users) -> [Name || _ := Name <- Users].',
  },
  messages: {
    listed: () => ({
      text: 'the list of pairs is built only to be walked',
      help: 'write Key := Value <- Map',
    }),
  },
  create(context) {
    if (context.oldestRelease < MAP_GENERATORS_FROM) return {};
    const { textOf } = context;
    return {
      generator({ kind, pattern, input }) {
        if (kind !== 'list' || pattern.type !== 'tuple' || pattern.elements.length !== 2) return;
        const match = listed.match(input, context);
        if (!match) return;
        const unwrap =
          pattern.macro || textOf(pattern).includes('%') ? undefined : match.replaceWith('_@Map');
        const head = { target: pattern, text: pattern.elements.map(textOf).join(' := ') };
        const fix = unwrap && { title: 'Draw from the map', safe: false, edits: [head, ...unwrap.edits] };
        context.report(match, 'listed', undefined, { fix });
      },
    };
  },
});
