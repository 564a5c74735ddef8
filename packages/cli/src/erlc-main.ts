import { runCommand } from './run-command.js';

/** `main`, for when the command is known to be `erlc`. */
export function main(args: readonly string[] = process.argv.slice(2)): Promise<void> {
  return runCommand(import('./commands/erlc.js'), args.slice(1));
}
