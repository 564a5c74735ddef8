import { defineRule, type Binding, type Node } from '@erlint/sdk';
import { unusualOccurrences } from '../support/shortlists.js';

export default defineRule({
  docs: {
    summary: 'A stack trace variable that is bound already, or used in the guard.',
    reason:
      'The stack trace is built only once a clause has been chosen, so it cannot take part in the choice.',
    bad: `f() -> try g() catch _:_:Stack when Stack =/= [] -> Stack end.`,
    good: `f() -> try g() catch _:_:Stack -> Stack end.`,
  },
  level: 'error',
  messages: {
    bound: ({ name }: { name: string }) =>
      `the stack trace needs a new variable, and ${name} is bound already`,
    inGuard: ({ name }: { name: string }) => `a guard cannot look at the stack trace ${name}`,
  },
  compiler: { descriptors: { bound: '{stacktrace_bound,Name}', inGuard: '{stacktrace_guard,Name}' } },
  create(context) {
    const { model, report } = context;
    let sound: Set<Node> | undefined;
    return {
      module() {
        for (const { node, state } of unusualOccurrences(context))
          if (state.kind === 'stacktrace') report(node, 'inGuard', node);
      },
      catchClause({ stacktrace }) {
        if (stacktrace === undefined || stacktrace.name === '_') return;
        sound ??= new Set(model.bindings.filter(standsAlone).map(({ node }) => node));
        if (!sound.has(stacktrace)) report(stacktrace, 'bound', stacktrace);
      },
    };
  },
});

function standsAlone({ origin, repeated }: Binding): boolean {
  return origin === 'stacktrace' || (origin === 'recordDefault' && !repeated);
}
