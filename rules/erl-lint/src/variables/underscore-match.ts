import { defineRule } from '@erlint/sdk';

const HELP = 'to ignore the value, use _ or another name';

export default defineRule({
  docs: {
    summary: 'A variable whose name starts with `_`, and that a pattern compares with.',
    reason:
      'Only `_` alone matches anything. `_Name` is an ordinary variable, so a second mention must equal the first.',
    bad: `handle(_Ignored, _Ignored) -> ok.`,
    good: `handle(_Request, _State) -> ok.`,
  },
  level: 'warn',
  messages: {
    bound: ({ name }: { name: string }) => ({
      text: `${name} is already bound, so this compares with it`,
      help: HELP,
    }),
    repeated: ({ name }: { name: string }) => ({
      text: `${name} is bound more than once here, so the values must be equal`,
      help: HELP,
    }),
  },
  compiler: {
    option: 'underscore_match',
    descriptors: { bound: '{match_underscore_var,Name}', repeated: '{match_underscore_var_pat,Name}' },
  },
  create: ({ model, report }) => ({
    module() {
      for (const { name, node, repeated } of model.bindings) {
        if (repeated && name.startsWith('_')) report(node, 'repeated', { name });
      }
      for (const { node, role, state } of model.occurrences) {
        if (role === 'pattern' && state.kind !== 'unsafe' && node.name.startsWith('_'))
          report(node, 'bound', node);
      }
    },
  }),
});
