import { resolve } from 'node:path';
import { ErlintError } from '@erlint/core';
import { disk } from '@erlint/project';
import { Session } from '@erlint/runner';
import { Option } from 'commander';
import { createCommand } from '../command-line.js';
import { ExitStatus } from '../exit-status.js';
import { print, printError } from '../output.js';
import { settingsOf } from '../print-config/settings.js';
import { settingsText } from '../print-config/text.js';
import { addSessionOptions, sessionOptions } from '../session-options.js';
import { printableJson } from '../text.js';

export async function run(args: readonly string[]): Promise<ExitStatus> {
  const command = addSessionOptions(createCommand('print-config').argument('<file>'))
    .addOption(
      new Option('--format <name>', 'how to write the settings')
        .choices(['pretty', 'json'])
        .default('pretty'),
    )
    .parse(args, { from: 'user' });
  const [file = ''] = command.args;
  const path = resolve(file);
  if (disk.list(path) !== undefined)
    throw new ErlintError(`${file}: a folder; settings differ from file to file`);
  const content = disk.read(path);
  if (content === undefined)
    printError(`${file}: cannot be read; these would be the settings of an empty file there`);

  const settings = await settingsOf(path, content ?? '', new Session(sessionOptions(command)));
  print(command.opts().format === 'json' ? `${printableJson(settings)}\n` : settingsText(settings));
  return ExitStatus.ok;
}
