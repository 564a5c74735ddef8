import type { CommandModule } from './commands/index.js';
import { ExitStatus } from './exit-status.js';
import { describeFailure } from './failure.js';
import { printError } from './output.js';

/** Runs a command to its end, which sets the status of the process. */
export async function runCommand(command: Promise<CommandModule>, args: readonly string[]): Promise<void> {
  try {
    process.exitCode = await (await command).run(args);
  } catch (error) {
    printError(describeFailure(error));
    process.exitCode = ExitStatus.failure;
  }
  // Left to end by itself, Node would first take its heap apart.
  process.once('beforeExit', () => process.exit());
}
