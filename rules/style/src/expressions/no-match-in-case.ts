import { defineRule } from '@erlint/sdk';

export default defineRule({
  docs: {
    summary: 'The subject of a `case` is a match.',
    reason: 'The match can fail before any clause is tried, and `=` there is easily read as a comparison.',
    bad: `check(Id) -> case Result = lookup(Id) of ok -> done; _ -> Result end.`,
    good: `check(Id) -> case lookup(Id) of ok -> done; Result -> Result end.`,
  },
  reads: 'written',
  messages: {
    found: () => ({
      text: 'the subject of this case is a match',
      help: 'match before the case, or in its clauses',
    }),
  },
  create: ({ report }) => ({
    case(node) {
      const steps = node.subject.type === 'block' ? node.subject.body : [node.subject];
      if (steps.some(({ type }) => type === 'match')) report(node, 'found');
    },
  }),
});
