import { addInclude, defineRule, formatName, type QualifiedName } from '@erlint/sdk';

const HEADER = 'stdlib/include/ms_transform.hrl';

export default defineRule({
  docs: {
    summary: '`ets:fun2ms` or `dbg:fun2ms` is called in a module that does not include `ms_transform.hrl`.',
    reason:
      'The header brings the parse transform that does the work. Without it the call compiles, and exits when it runs. ' +
      'The rule is wrong where a header that erlint cannot find includes that one.',
    fix: 'unsafe, as the transform may refuse the fun. Includes the header.',
    bad: `adults() -> ets:fun2ms(fun({Name, Age}) when Age >= 18 -> Name end).`,
    good: `-include_lib("${HEADER}").\nadults() -> ets:fun2ms(fun({Name, Age}) when Age >= 18 -> Name end).`,
  },
  messages: {
    missing: (target: QualifiedName) => ({
      text: `${formatName(target)} fails at run time without ms_transform.hrl`,
      help: `add -include_lib("${HEADER}").`,
    }),
  },
  create: (context) => ({
    module() {
      const { model, written, report } = context;
      for (const call of model.calls) {
        const { module, name, via, node } = call;
        if (name !== 'fun2ms' || (module !== 'ets' && module !== 'dbg') || via !== 'remote') continue;
        // A fun that comes from the shell needs no transform.
        if (node.type !== 'call' || node.args[0]?.type !== 'fun' || model.isReplaced(node)) continue;
        if (
          model.unknownTransforms.length > 0 ||
          written.includes.some((each) => each.name.endsWith('ms_transform.hrl'))
        )
          return;
        report(node, 'missing', call, {
          fix: { title: 'Include ms_transform.hrl', safe: false, edits: addInclude(HEADER, context) },
        });
      }
    },
  }),
});
