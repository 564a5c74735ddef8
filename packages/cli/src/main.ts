import { COMMANDS } from './commands/index.js';
import { runCommand } from './run-command.js';

export function main(args: readonly string[] = process.argv.slice(2)): Promise<void> {
  const named = COMMANDS.find((command) => command.name === args[0]);
  return named ? runCommand(named.load(), args.slice(1)) : runCommand(import('./commands/lint.js'), args);
}
