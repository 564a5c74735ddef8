import { serve } from '@erlint/lsp';
import { Option } from 'commander';
import { createCommand } from '../command-line.js';
import { ExitStatus } from '../exit-status.js';
import { addSessionOptions, sessionOptions } from '../session-options.js';

export function run(args: readonly string[]): ExitStatus {
  const command = addSessionOptions(createCommand('lsp'))
    // Some editors pass these to every server.
    .addOption(new Option('--stdio').hideHelp())
    .addOption(new Option('--clientProcessId <pid>').hideHelp())
    .parse(args, { from: 'user' });
  serve({ ...sessionOptions(command), cache: true });
  return ExitStatus.ok;
}
