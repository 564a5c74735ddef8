import { ErlintError } from '@erlint/core';
import { createCommand } from '../command-line.js';
import type { ExitStatus } from '../exit-status.js';

export function run(args: readonly string[]): ExitStatus {
  createCommand().argument('[path...]').parse(args, { from: 'user' });
  throw new ErlintError('linting is not wired up yet');
}
