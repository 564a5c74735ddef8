import { defineRule, lazyPattern } from '@erlint/sdk';
import { AS_WRITTEN } from './shared/conditions.js';
import { isInert, isProperList, variablesIn } from './shared/values.js';

const FROM_KEYS_FROM = 24;

const VARIABLE = { kind: 'var' };

const ofPairs = lazyPattern(
  [
    'lists:foldl(fun({_@Key, _@Value}, _@Map) -> _@Map#{_@Key => _@Value} end, #{}, _@List)',
    'lists:foldl(fun({_@Key, _@Value}, _@Map) -> maps:put(_@Key, _@Value, _@Map) end, #{}, _@List)',
  ],
  { ...AS_WRITTEN, where: { Key: VARIABLE, Value: VARIABLE, Map: VARIABLE } },
);
const ofKeys = lazyPattern(
  [
    'lists:foldl(fun(_@Key, _@Map) -> _@Map#{_@Key => _@Value} end, #{}, _@List)',
    'lists:foldl(fun(_@Key, _@Map) -> maps:put(_@Key, _@Value, _@Map) end, #{}, _@List)',
  ],
  { ...AS_WRITTEN, where: { Key: VARIABLE, Map: VARIABLE } },
);

export default defineRule({
  docs: {
    summary: 'A fold builds a map that `maps:from_list/1` or `maps:from_keys/2` would.',
    reason: 'The fold makes a new map for each element. Those functions make one.',
    fix:
      'calls the function. It is safe only for `maps:from_keys/2` on what is known to be a list, ' +
      'as anything else raises another error.',
    bad: 'seen(Ids) -> lists:foldl(fun(Id, Seen) -> Seen#{Id => true} end, #{}, Ids).',
    good: 'seen(Ids) -> maps:from_keys(Ids, true).',
  },
  messages: {
    folded: ({ builder }: { builder: string }) => ({
      text: 'the map is built one key at a time',
      help: `use ${builder}`,
    }),
  },
  create: (context) => ({
    call(node) {
      if (node.args[0]?.type !== 'fun') return;
      const pairs = ofPairs.match(node, context);
      if (pairs && context.textOf(pairs.holes.Key) !== context.textOf(pairs.holes.Value)) {
        const fix = pairs.replaceWith('maps:from_list(_@List)', { safe: false });
        context.report(pairs, 'folded', { builder: 'maps:from_list/1' }, { fix });
      }

      const keys = context.oldestRelease >= FROM_KEYS_FROM && ofKeys.match(node, context);
      if (!keys) return;
      const { Key, Value, Map, List } = keys.holes;
      const parameters = [Key, Map].map(context.textOf);
      if (!isInert(Value, context) || variablesIn(Value).some(({ name }) => parameters.includes(name)))
        return;
      const fix = keys.replaceWith('maps:from_keys(_@List, _@Value)', { safe: isProperList(List, context) });
      context.report(keys, 'folded', { builder: 'maps:from_keys/2' }, { fix });
    },
  }),
});
