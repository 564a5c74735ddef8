import { defineRule, insertText, type Expression, type ProposedFix } from '@erlint/sdk';
import { knownOptions } from './shared/options.js';
import { DATA_OPTION, Origins } from './shared/origins.js';
import { sinksIn } from './shared/sinks.js';

export default defineRule({
  docs: {
    summary: 'Data is decoded by `binary_to_term` without `safe`.',
    reason:
      "A crafted binary can fill the table of atoms, which stops the node (DSG-011 in OTP's secure coding guidelines). " +
      'Even with `safe` the term can hold funs, so check its shape before use. The rule is silent on constants and in ' +
      'tests. It is wrong where the node reads what it stored itself, which may need atoms that do not exist yet.',
    fix: 'unsafe, as a term with a new atom then fails to decode. Adds `safe`.',
    bad: `session(Cookie) -> binary_to_term(Cookie).`,
    good: `session(Cookie) -> binary_to_term(Cookie, [safe]).`,
  },
  options: DATA_OPTION,
  messages: {
    unsafe: () => ({
      text: 'binary_to_term without safe lets the data make atoms',
      help: 'pass [safe], or use a format such as JSON for data from outside (OTP secure coding, DSG-011)',
    }),
  },
  create: (context) => ({
    module() {
      const origins = new Origins(
        context,
        ({ module, name }) => module === 'erlang' && name === 'term_to_binary',
      );
      for (const { node, arity, args } of sinksIn(context, 'erlang', 'binary_to_term')) {
        const [data, list] = args;
        const options = arity === 1 || list ? knownOptions(list, context) : undefined;
        if (options === undefined || options.some(({ key }) => key === 'safe') || !origins.isData(data))
          continue;
        context.report(node, 'unsafe', undefined, { fix: data && addingSafe(node, list) });
      }
    },
  }),
});

function addingSafe({ source, end }: Expression, list: Expression | undefined): ProposedFix | undefined {
  if (list && list.type !== 'list') return undefined;
  const edits = list
    ? insertText(
        { source, start: list.start, end: list.start + 1 },
        { after: list.elements.length > 0 ? 'safe, ' : 'safe' },
      )
    : insertText({ source, start: end - 1, end }, { before: ', [safe]' });
  return { title: 'Add safe', safe: false, edits };
}
