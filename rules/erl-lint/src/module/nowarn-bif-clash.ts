import { defineRule, isAtom, valueOfOption } from '@erlint/sdk';
import { refusesBifClashWarning } from '../support/options.js';

export default defineRule({
  docs: {
    summary: 'The option `nowarn_bif_clash`, which the compiler no longer accepts.',
    reason: 'It left open which function a call means. `no_auto_import` says so.',
    bad: `-compile(nowarn_bif_clash).`,
    good: `-compile({no_auto_import, [max/2]}).`,
  },
  level: 'error',
  messages: {
    refused: () => ({
      text: 'nowarn_bif_clash is not accepted',
      help: 'use -compile({no_auto_import, [Name/Arity]}).',
    }),
  },
  compiler: { descriptors: { refused: 'disallowed_nowarn_bif_clash' } },
  create: ({ model, source, report }) => ({
    module() {
      const isOff = refusesBifClashWarning(model);
      // The compiler finds the attribute only where the option stands alone, outside any list.
      const attributes = model.attributes('compile');
      const bare = isOff ? attributes.filter(({ value }) => isAtom(value, 'nowarn_bif_clash')) : [];
      if (isOff && bare.length === 0) {
        report(source, 'refused');
        return;
      }
      const single = attributes.filter(({ value }) => {
        const functions = valueOfOption(value, 'nowarn_bif_clash');
        return functions?.type === 'tuple' && functions.elements.length === 2;
      });
      for (const attribute of [...bare, ...single]) report(attribute, 'refused');
    },
  }),
});
