import { defineRule, removeText, show, type WrittenNodeOf } from '@erlint/sdk';
import { spanAt } from '../shared/edits.js';
import { isHeader } from '../shared/forms.js';

export default defineRule({
  docs: {
    summary: 'An `-import` attribute.',
    reason: 'It makes a remote call look like a local one, to a reader and to a search.',
    fix: 'unsafe. Removes it and names the module in each call. A header may have relied on it.',
    bad: `-import(lists, [sum/1]).
total(Prices) -> sum(Prices).`,
    good: `total(Prices) -> lists:sum(Prices).`,
  },
  reads: 'written',
  messages: {
    found: ({ module }: { module: string }) => ({
      text: `functions of ${show(module)} are imported`,
      help: 'name the module in each call',
    }),
  },
  create({ written, source, resolveCall, report }) {
    const imports = written.forms.filter((form) => form.type === 'importAttribute');
    if (imports.length === 0) return {};
    const calls: WrittenNodeOf<'call'>[] = [];
    return {
      call(node) {
        if (resolveCall(node)?.via === 'import') calls.push(node);
      },
      'module:exit'() {
        for (const node of imports) {
          const prefixes = calls
            .filter((call) =>
              node.functions.some(
                ({ name, arity }) => name === resolveCall(call)?.name && arity === call.args.length,
              ),
            )
            .map(({ callee }) => ({ target: spanAt(callee, callee.start), text: `${show(node.module)}:` }));
          const isAlone = !isHeader(source) && written.branchesAround(node).length === 0;
          report(node, 'found', node, {
            fix: {
              title: 'Name the module in each call',
              safe: false,
              edits: isAlone ? [...removeText(node), ...prefixes] : [],
            },
          });
        }
      },
    };
  },
});
