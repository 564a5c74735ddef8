import { serve } from '@erlint/lsp';
import { Option } from 'commander';
import { createCommand } from '../command-line.js';
import { ExitStatus } from '../exit-status.js';
import { addSessionOptions, sessionOptions } from '../session-options.js';
import { tuneV8 } from '../tune-v8.js';

export async function run(args: readonly string[]): Promise<ExitStatus> {
  const command = addSessionOptions(createCommand('lsp'))
    // Some editors pass these to every server.
    .addOption(new Option('--stdio').hideHelp())
    .addOption(new Option('--clientProcessId <pid>').hideHelp())
    .parse(args, { from: 'user' });
  await tuneV8('edits');
  import.meta.keepCompiledCode?.();
  serve({ ...sessionOptions(command), cache: true });
  return ExitStatus.ok;
}
