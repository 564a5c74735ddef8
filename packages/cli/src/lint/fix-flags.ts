import { ErlintError } from '@erlint/core';
import { Option, type Command } from 'commander';

export interface FixFlags {
  readonly fix?: boolean;
  readonly diff?: boolean;
  readonly unsafeFixes?: boolean;
}

export function addFixOptions(command: Command): Command {
  return command
    .option('--fix', 'apply the safe fixes')
    .addOption(
      new Option('--diff', 'show the fixes as a patch, and change nothing').conflicts([
        'outputFile',
        'watch',
      ]),
    )
    .option('--unsafe-fixes', 'add the fixes that need a look');
}

export function checkFixFlags({ fix, diff, unsafeFixes }: FixFlags): void {
  if (unsafeFixes && !fix && !diff) throw new ErlintError('--unsafe-fixes needs --fix or --diff');
}
