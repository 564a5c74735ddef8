import { defineRule, lazyPattern } from '@erlint/sdk';
import { AS_WRITTEN } from './shared/conditions.js';

/** The releases that have the second version, and make the first unless they are told. */
const OPTIONAL = { from: 24, until: 27 };

const empty = lazyPattern('sets:new()', AS_WRITTEN);
const filled = lazyPattern('sets:from_list(_@List)', AS_WRITTEN);

export default defineRule({
  docs: {
    summary: 'A set is made in the old, slower form.',
    reason:
      'With `{version, 2}` a set is a map. That is the default from OTP 28, so the rule speaks only where the ' +
      'oldest supported release is 24 to 27. It is wrong for a set that is stored, or compared with `=:=` to ' +
      'one of the old form.',
    fix: 'unsafe, as the set is another term and lists its elements in another order. Adds `{version, 2}`.',
    bad: '%%% otp: 27\nnone() -> sets:new().',
    good: '%%% otp: 27\nnone() -> sets:new([{version, 2}]).',
  },
  messages: {
    old: () => ({
      text: 'before OTP 28 this makes a set of the old, slower form',
      help: 'pass [{version, 2}]',
    }),
  },
  create(context) {
    if (context.oldestRelease < OPTIONAL.from || context.oldestRelease > OPTIONAL.until) return {};
    return {
      call(node) {
        const match = (node.args.length === 0 ? empty : filled).match(node, context);
        if (!match) return;
        const call =
          node.args.length === 0 ? 'sets:new([{version, 2}])' : 'sets:from_list(_@List, [{version, 2}])';
        context.report(match, 'old', undefined, { fix: match.replaceWith(call, { safe: false }) });
      },
    };
  },
});
