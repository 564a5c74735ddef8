import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A `try` stands directly in the body of another.',
    reason: 'It is hard to see which of the two handles what.',
    bad: `load(File) -> try try read(File) catch error:enoent -> <<>> end catch exit:_ -> error end.`,
    good: `load(File) -> try read(File) catch error:enoent -> <<>>; exit:_ -> error end.`,
  },
  reads: 'written',
  messages: {
    nested: () => ({
      text: 'this try is nested in another',
      help: 'merge the two, or move it to a function',
    }),
  },
  create: ({ report }) => ({
    try({ body }) {
      for (const step of body) if (step.type === 'try') report(step, 'nested');
    },
  }),
});
