import { defineRule, type Expression } from '@erlint/sdk';
import { DATA_OPTION, Origins } from './shared/origins.js';
import { sinksIn } from './shared/sinks.js';

/** A number has no character that a shell reads, and a function with such a name is taken at its word. */
const SAFE_IN_SHELL = /^(integer|float)_to_|quote|escape/;

export default defineRule({
  docs: {
    summary: 'A shell command is built from data.',
    reason:
      '`os:cmd` and `open_port({spawn, …}, …)` hand their text to a shell, where a `;` or a `$(…)` in the data runs a ' +
      "command of its own, and a space splits a file's name (MSC-003 in OTP's secure coding guidelines). The rule is " +
      'silent on constants, settings, numbers and what a function named for quoting or escaping returns, and in tests. ' +
      'It is wrong where the data is trusted, or the caller is meant to choose the command.',
    bad: `size(Path) -> os:cmd("du -s " ++ Path).`,
    good: `size(Path) -> open_port({spawn_executable, "/usr/bin/du"}, [{args, ["-s", "--", Path]}]).`,
  },
  options: DATA_OPTION,
  messages: {
    built: () => ({
      text: 'a shell runs this command, which is built from data',
      help: 'use open_port({spawn_executable, Program}, [{args, Args}]) (OTP secure coding, MSC-003)',
    }),
  },
  create: (context) => ({
    module() {
      const origins = new Origins(context, ({ name }) => SAFE_IN_SHELL.test(name));
      for (const { node, args } of sinksIn(context, 'os', 'cmd')) {
        if (origins.isData(args[0])) context.report(node, 'built');
      }
      for (const { node, args } of sinksIn(context, 'erlang', 'open_port')) {
        const command = args[0] && commandIn(context.model.boundTo(args[0]) ?? args[0]);
        if (command && origins.isData(command)) context.report(node, 'built');
      }
    },
  }),
});

function commandIn(port: Expression): Expression | undefined {
  const [kind, command] = port.type === 'tuple' ? port.elements : [];
  return kind?.type === 'atom' && kind.value === 'spawn' ? command : undefined;
}
