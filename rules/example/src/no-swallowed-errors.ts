import { defineRule, type Node } from 'erlint/sdk';

export default defineRule({
  docs: {
    summary: 'Every exception is caught, and nothing is done about it.',
    reason: 'A catch-all that returns a constant hides typing mistakes and crashes alike.',
    bad: 'close(Socket) -> try ssl:close(Socket) catch _:_ -> ok end.',
    good: 'close(Socket) -> try ssl:close(Socket) catch exit:{noproc, _} -> ok end.',
  },
  messages: {
    swallowed: () => ({
      text: 'swallows every exception',
      help: 'catch the exceptions that you expect, or say in a comment why any may be ignored',
    }),
  },
  create(context) {
    const isIgnored = (node: Node | undefined): boolean =>
      node?.type === 'var' && context.model.bindingsOf(node).every((binding) => !binding.used);

    const isExplained = ({ source, start, end }: Node): boolean =>
      context.written.comments
        .filter((comment) => comment.source === source && comment.start > start)
        .some((comment) => source.position(comment.start).line <= source.position(end).line);

    return {
      catchClause(clause) {
        const catchesAll = isIgnored(clause.class) && isIgnored(clause.reason) && clause.guards.length === 0;
        const doesNothing = clause.body.every((expression) => context.evaluate(expression));
        if (catchesAll && doesNothing && !clause.macro && !isExplained(clause))
          context.report(clause, 'swallowed');
      },
    };
  },
});
