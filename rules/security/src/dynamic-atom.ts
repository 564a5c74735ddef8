import { defineRule, formatName, type QualifiedName } from '@erlint/sdk';
import { DATA_OPTION, Origins } from './shared/origins.js';
import { sinksIn } from './shared/sinks.js';

export default defineRule({
  docs: {
    summary: 'An atom is made from data.',
    reason:
      'Atoms are never freed, and the node stops when their table is full, so whoever chooses the text can stop it ' +
      "(DSG-003 in OTP's secure coding guidelines). The rule is silent on text that is built from constants, settings " +
      'and other atoms, and in tests. It is wrong where the data is trusted or has few values, which it cannot see.',
    bad: `key(Text) -> binary_to_atom(Text).`,
    good: `key(Text) -> binary_to_existing_atom(Text).`,
  },
  options: DATA_OPTION,
  messages: {
    made: (target: QualifiedName) => ({
      text: `${formatName(target)} makes an atom from data, and atoms are never freed`,
      help: `use ${target.name.replace('_to_', '_to_existing_')}, or match the texts that you expect (OTP secure coding, DSG-003)`,
    }),
    scanned: (target: QualifiedName) => ({
      text: `${formatName(target)} makes an atom of every name in the document, and atoms are never freed`,
      help: 'use xmerl_sax_parser (OTP secure coding, DSG-003)',
    }),
  },
  create: (context) => ({
    module() {
      const origins = new Origins(
        context,
        ({ module, name }) => module === 'erlang' && name.startsWith('atom_to_'),
      );
      const sinks = [
        ...sinksIn(context, 'erlang', 'list_to_atom', 'binary_to_atom'),
        ...sinksIn(context, 'xmerl_scan', 'string', 'file'),
      ];
      for (const sink of sinks) {
        if (origins.isData(sink.args[0]))
          context.report(sink.node, sink.module === 'erlang' ? 'made' : 'scanned', sink);
      }
    },
  }),
});
