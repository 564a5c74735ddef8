import { defineRule } from 'erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A process sleeps for long.',
    reason: 'A long sleep hides a race and slows the tests. Wait for a message that says the work is done.',
    bad: 'wait() -> timer:sleep(5 * 1000).',
    good: 'wait() -> receive ready -> ok after 5000 -> timeout end.',
  },
  options: {
    type: 'object',
    additionalProperties: false,
    properties: {
      maxMs: { description: 'The longest sleep allowed.', type: 'integer', minimum: 0, default: 100 },
    },
  },
  messages: {
    tooLong: ({ ms, maxMs }: { ms: bigint; maxMs: number }) => `sleeps for ${ms} ms; the limit is ${maxMs}`,
  },
  create: (context) => ({
    call(node) {
      const target = context.resolveCall(node);
      const [argument] = node.args;
      if (target?.module !== 'timer' || target.name !== 'sleep' || !argument) return;
      const duration = context.evaluate(argument);
      const { maxMs } = context.options;
      if (duration?.type === 'integer' && duration.value > maxMs) {
        context.report(node, 'tooLong', { ms: duration.value, maxMs });
      }
    },
  }),
});
