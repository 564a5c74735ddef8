import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'Two `-doc` texts for one definition, or two `-moduledoc` texts.',
    reason: 'The function that the first one described has often been moved or removed.',
    bad: `-doc "Starts it.".\n-doc "Stops it.".\nstop() -> ok.`,
    good: `-doc "Stops it.".\n-doc #{since => "1.0"}.\nstop() -> ok.`,
  },
  level: 'error',
  releases: { from: 27 },
  messages: {
    duplicate: ({ name, line }: { name: string; line: number }) =>
      `there is a -${name} already, on line ${line}`,
  },
  compiler: { descriptors: { duplicate: '{Name,duplicate_doc_attribute,Line}' } },
  create: ({ model, report, positionOf }) => ({
    attribute(node) {
      const earlier = model.redeclares(node);
      if (earlier !== undefined)
        report(node, 'duplicate', { name: node.name, line: positionOf(earlier).line });
    },
  }),
});
