import { defineRule } from '@erlint/sdk';

const MENDED_IN = 26;

export default defineRule({
  docs: {
    summary:
      'A bound variable stands in the middle of a chain of matches, which compilers before OTP 26 get wrong.',
    reason:
      'In `Result = Expected = f()` they give `Expected` the new value where they should compare with it, so the ' +
      'check never fails. The rule is silent once the oldest release that the project supports is 26. ' +
      'It is wrong for the last patches of earlier releases, which mend this too.',
    bad: `%%% otp: 25\ncheck(Expected) -> Result = Expected = run(), Result.`,
    good: `%%% otp: 25\ncheck(Expected) -> Expected = run(), Expected.`,
  },
  messages: {
    rebound: ({ name }: { name: string }) => ({
      text: `before OTP ${MENDED_IN}, this binds ${name} anew instead of comparing with it`,
      help: `match ${name} in an expression of its own`,
    }),
  },
  create(context) {
    const { model, oldestRelease, report } = context;
    if (oldestRelease >= MENDED_IN) return {};
    return {
      match({ right: inner }) {
        if (context.role !== 'body' || inner.type !== 'match' || inner.left.type !== 'var') return;
        const [binding] = model.bindingsOf(inner.left);
        if (binding && binding.node !== inner.left) report(inner.left, 'rebound', inner.left);
      },
    };
  },
});
