import { defineRule } from 'erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A header has no include guard.',
    reason: 'Without one, a module that reaches the header twice defines its macros and records twice.',
    bad: '%%% --- shop.hrl\n-record(item, {id}).',
    good: '%%% --- shop.hrl\n-ifndef(SHOP_HRL).\n-define(SHOP_HRL, true).\n-record(item, {id}).\n-endif.',
  },
  messages: { unguarded: () => ({ text: 'this header has no include guard', help: 'wrap it in -ifndef' }) },
  reads: 'written',
  files: ['*.hrl'],
  create: ({ written, report }) => ({
    module() {
      const [opening, marker, ...rest] = written.forms;
      const isGuarded =
        opening?.type === 'conditional' &&
        opening.kind === 'ifndef' &&
        marker?.type === 'define' &&
        marker.name === opening.name &&
        rest.slice(0, -1).every((form) => written.branchesAround(form)[0]?.directive === opening);
      if (opening && !isGuarded) report(opening, 'unguarded');
    },
  }),
});
