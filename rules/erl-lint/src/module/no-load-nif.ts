import { defineRule, listElements } from '@erlint/sdk';
import { nifLoads } from '../support/nifs.js';

export default defineRule({
  docs: {
    summary: 'A module that declares `-nifs` and never loads them.',
    reason: 'Only the module itself can call `erlang:load_nif/2`.',
    bad: `-nifs([hash/1]).\nhash(_Data) -> erlang:nif_error(not_loaded).`,
    good: `-nifs([hash/1]).\n-on_load(init/0).\ninit() -> erlang:load_nif("hash", 0).\nhash(_Data) -> erlang:nif_error(not_loaded).`,
  },
  level: 'warn',
  messages: { neverLoaded: () => 'the module declares NIFs but never calls erlang:load_nif/2' },
  compiler: { descriptors: { neverLoaded: 'no_load_nif' } },
  create: ({ model, report }) => ({
    module() {
      const first = model.attributes('nifs').find(({ value }) => listElements(value)?.length !== 0);
      if (first !== undefined && nifLoads(model).every(({ caller }) => caller === undefined))
        report(first, 'neverLoaded');
    },
  }),
});
