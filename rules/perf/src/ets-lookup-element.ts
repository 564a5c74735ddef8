import { defineRule, lazyPattern, type Node } from '@erlint/sdk';
import { AS_WRITTEN } from './shared/conditions.js';
import { isInert } from './shared/values.js';

const DEFAULT_ARGUMENT_FROM = 26;

const unpacked = lazyPattern(
  [
    'case ets:lookup(_@Table, _@Key) of [{_@Found, _@Value}] -> _@Value; [] -> _@Default end',
    'case ets:lookup(_@Table, _@Key) of [{_@Found, _@Value}] -> _@Value; _ -> _@Default end',
    'case ets:lookup(_@Table, _@Key) of [] -> _@Default; [{_@Found, _@Value}] -> _@Value end',
  ],
  { ...AS_WRITTEN, where: { Value: { kind: 'var' } } },
);

export default defineRule({
  docs: {
    summary: 'A whole row is copied out of an ETS table for one of its elements.',
    reason:
      '`ets:lookup_element/4` copies the element alone, and takes the default. The rule is wrong for a bag, ' +
      'where that function gives a list. It is silent in a project that supports a release before OTP 26.',
    fix: 'unsafe, as a bag or a row of another size gives another result. Calls `ets:lookup_element/4`.',
    bad: 'count(Key) -> case ets:lookup(counts, Key) of [{_, Count}] -> Count; [] -> 0 end.',
    good: 'count(Key) -> ets:lookup_element(counts, Key, 2, 0).',
  },
  messages: {
    copied: () => ({ text: 'the whole row is copied for one element', help: 'use ets:lookup_element/4' }),
  },
  create(context) {
    if (context.oldestRelease < DEFAULT_ARGUMENT_FROM) return {};
    const { model, textOf } = context;
    return unpacked.visitors(context, (match) => {
      const { Key, Found, Value, Default } = match.holes;
      const takesAnything = (pattern: Node): boolean =>
        pattern.type === 'var' &&
        (pattern.name === '_' || model.bindingsOf(pattern).some(({ node }) => node === pattern));
      const takesTheKey = takesAnything(Found) || textOf(Found) === textOf(Key);
      // The default becomes an argument, and so is evaluated even when the key is there.
      if (!takesTheKey || !takesAnything(Value) || !isInert(Default, context)) return;
      const fix = match.replaceWith('ets:lookup_element(_@Table, _@Key, 2, _@Default)', { safe: false });
      context.report(match, 'copied', undefined, { fix });
    });
  },
});
