import { defineRule, entriesOf, type Node } from 'erlint/sdk';

export default defineRule({
  docs: {
    summary: 'A password stands in `sys.config`.',
    reason: 'The file is committed and shipped. Give the password in the environment instead.',
    bad: '%%% --- sys.config\n[{db, [{password, "hunter2"}]}].',
    good: '%%% --- sys.config\n[{db, [{password, "${DB_PASSWORD}"}]}].',
  },
  messages: { literal: ({ key }: { key: string }) => `${key} is written out` },
  reads: 'terms',
  files: ['sys.config', 'sys.config.src'],
  create({ textOf, report }) {
    function check(node: Node): void {
      for (const { key = '', value } of entriesOf(node) ?? []) {
        const isText = value?.type === 'string' || value?.type === 'binary';
        if (isText && /passw(or)?d/.test(key) && !/""|\$\{/.test(textOf(value)))
          report(value, 'literal', { key });
      }
    }
    return { list: check, map: check };
  },
});
