import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'The old `catch Expression`.',
    reason: 'It mixes results with errors, exits and throws, and builds a stack trace that is seldom wanted.',
    bad: `parse(Text) -> catch list_to_integer(Text).`,
    good: `parse(Text) -> try list_to_integer(Text) catch error:badarg -> error end.`,
  },
  level: (release) => (release.number >= 29 ? 'warn' : 'off'),
  releases: { from: 28 },
  messages: {
    deprecated: () => ({ text: "'catch Expression' is deprecated", help: 'use try ... catch ... end' }),
  },
  compiler: { option: 'deprecated_catch', descriptors: { deprecated: 'deprecated_catch' } },
  create: (context) => ({
    catch(node) {
      if (context.role === 'body') context.report(node, 'deprecated');
    },
  }),
});
