import { COMMANDS } from './commands/index.js';
import { ExitStatus } from './exit-status.js';
import { describeFailure } from './failure.js';
import { printError } from './output.js';

export async function main(args: readonly string[] = process.argv.slice(2)): Promise<void> {
  try {
    const named = COMMANDS.find((command) => command.name === args[0]);
    const { run } = await (named?.load() ?? import('./commands/lint.js'));
    process.exitCode = await run(named ? args.slice(1) : args);
  } catch (error) {
    printError(describeFailure(error));
    process.exitCode = ExitStatus.failure;
  }
}
