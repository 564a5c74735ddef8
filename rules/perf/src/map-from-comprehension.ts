import { defineRule, lazyPattern } from '@erlint/sdk';
import { AS_WRITTEN } from './shared/conditions.js';
import { isInert } from './shared/values.js';

const MAP_COMPREHENSIONS_FROM = 26;

const converted = lazyPattern('maps:from_list([{_@Key, _@Value} || _@@Qualifiers])', AS_WRITTEN);

export default defineRule({
  docs: {
    summary: 'A list comprehension is built only to be turned into a map.',
    reason:
      'A map comprehension says it in one step. On OTP 27 it is no faster, as the compiler builds the same list ' +
      'for it. The rule is silent in a project that supports a release before OTP 26.',
    fix:
      'writes a map comprehension. It is unsafe where both the key and the value can raise or have effects, ' +
      'as OTP 29 evaluates the value first.',
    bad: 'index(Users) -> maps:from_list([{Id, Name} || {user, Id, Name} <- Users]).',
    good: 'index(Users) -> #{Id => Name || {user, Id, Name} <- Users}.',
  },
  messages: {
    converted: () => ({
      text: 'this list is built only to make a map',
      help: 'write #{Key => Value || ...}',
    }),
  },
  create(context) {
    if (context.oldestRelease < MAP_COMPREHENSIONS_FROM) return {};
    return converted.visitors(context, (match) => {
      const { Key, Value } = match.holes;
      const safe = isInert(Key, context) || isInert(Value, context);
      const fix = match.replaceWith('#{_@Key => _@Value || _@@Qualifiers}', { safe });
      context.report(match, 'converted', undefined, { fix });
    });
  },
});
