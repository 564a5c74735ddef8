import { defineRule, formatName, type QualifiedName } from '@erlint/sdk';
import { DATA_OPTION, Origins } from './shared/origins.js';
import { sinksIn } from './shared/sinks.js';

export default defineRule({
  docs: {
    summary: 'A file or an expression that comes from data is run as Erlang code.',
    reason:
      "Erlang has no sandbox: the code can do all that the node can (the EEF's guidelines, on sandboxing). The rule is " +
      'silent where constants and settings decide what is run, and in tests. It is wrong in shells, build tools and ' +
      "other programs whose job is to run their user's code.",
    bad: `settings(Path) -> file:script(Path).`,
    good: `settings(Path) -> {ok, Text} = file:read_file(Path), json:decode(Text).`,
  },
  options: DATA_OPTION,
  messages: {
    evaluated: (target: QualifiedName) => ({
      text: `${formatName(target)} runs code that data chooses`,
      help: 'read a format that cannot hold code, such as JSON (EEF secure coding, sandboxing)',
    }),
  },
  create: (context) => ({
    module() {
      const origins = new Origins(context);
      const sinks = [
        ...sinksIn(context, 'file', 'eval', 'script', 'path_eval', 'path_script'),
        ...sinksIn(context, 'erl_eval', 'expr', 'exprs', 'expr_list'),
      ];
      for (const sink of sinks) {
        const [first, second] = sink.args;
        if (origins.isData(first) || (sink.name.startsWith('path_') && origins.isData(second)))
          context.report(sink.node, 'evaluated', sink);
      }
    },
  }),
});
