import { ErlintError } from '@erlint/core';
import { Command } from 'commander';
import { COMMANDS } from './commands/index.js';
import { ExitStatus } from './exit-status.js';
import { print } from './output.js';

/** A parser for the arguments of `erlint NAME`, or of plain `erlint`. A mistake in them is an `ErlintError`. */
export function createCommand(name?: string): Command {
  return new Command(name ? `erlint ${name}` : 'erlint')
    .description(COMMANDS.find((command) => command.name === name)?.summary ?? '')
    .configureOutput({ writeOut: print, outputError: () => {} })
    .exitOverride(({ exitCode, message }) => {
      // Help or the version was printed.
      if (exitCode === 0) process.exit(ExitStatus.ok);
      throw new ErlintError(message.replace(/^error: /, '').replaceAll('\n', ' '));
    });
}
