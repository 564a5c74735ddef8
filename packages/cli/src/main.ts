#!/usr/bin/env node
import { COMMANDS } from './commands/index.js';
import { ExitStatus } from './exit-status.js';
import { describeFailure } from './failure.js';
import { printError } from './output.js';

async function main(args: readonly string[]): Promise<ExitStatus> {
  const named = COMMANDS.find((command) => command.name === args[0]);
  const { run } = await (named?.load() ?? import('./commands/lint.js'));
  return run(named ? args.slice(1) : args);
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  printError(describeFailure(error));
  process.exitCode = ExitStatus.failure;
}
