import { defineRule } from '@erlint/sdk';
import { adding } from '../support/fixes.js';

const INCLUDE = '-include_lib("stdlib/include/qlc.hrl").';

export default defineRule({
  docs: {
    summary: 'A call to `qlc:q` in a module that does not include `qlc.hrl`.',
    reason: 'The header brings the parse transform, and without it the call fails.',
    fix: 'unsafe. Includes the header.',
    bad: `all(Table) -> qlc:q([Row || Row <- Table]).`,
    good: `-include_lib("stdlib/include/qlc.hrl").\nall(Table) -> qlc:q([Row || Row <- Table]).`,
  },
  level: 'warn',
  messages: {
    missing: ({ arity }: { arity: number }) => ({
      text: `qlc:q/${arity} needs the header qlc.hrl`,
      help: `add ${INCLUDE}`,
    }),
  },
  compiler: { descriptors: { missing: '{missing_qlc_hrl,Arity}' } },
  create(context) {
    const { model, report } = context;
    return {
      module() {
        if (model.forms.some((form) => form.type === 'fileAttribute' && /(^|[/\\])qlc\.hrl$/.test(form.path)))
          return;
        for (const { module, name, arity, via, role, node } of model.calls) {
          if (module !== 'qlc' || name !== 'q' || arity > 2 || via === 'local' || role !== 'body') continue;
          if (node.type === 'call' && node.args[0]?.type === 'listComprehension')
            report(node, 'missing', { arity }, { fix: adding(INCLUDE, context) });
        }
      },
    };
  },
});
