import { ErlintError, isStackOverflow } from '@erlint/core';
import { Session } from '@erlint/runner';
import { Option } from 'commander';
import { AST_FORMATS } from '../ast/formats.js';
import { createCommand } from '../command-line.js';
import { ExitStatus } from '../exit-status.js';
import { print } from '../output.js';
import { addSessionOptions, sessionOptions } from '../session-options.js';

interface Flags {
  readonly format: keyof typeof AST_FORMATS;
  readonly headers?: boolean;
}

export async function run(args: readonly string[]): Promise<ExitStatus> {
  const command = addSessionOptions(createCommand('ast'))
    .argument('<file>', 'a module or a header')
    .addOption(
      new Option('-f, --format <name>', 'how to write it').choices(Object.keys(AST_FORMATS)).default('tree'),
    )
    .option('--headers', 'show the forms of headers too, as the abstract format always does')
    .parse(args, { from: 'user' });
  const { format, headers = format === 'abstract' } = command.opts<Flags>();
  const [path = ''] = command.args;

  const session = new Session({ ...sessionOptions(command), paths: [path], cache: false, baseline: false });
  const { module, release } = await session.parse(path);
  const included = new Set(module.written.includes.map(({ header }) => header?.path));
  const forms = module.forms.filter(
    (form) => headers || !(form.type === 'fileAttribute' ? !form.generated : included.has(form.source.path)),
  );
  try {
    print(AST_FORMATS[format](forms, release));
  } catch (error) {
    throw isStackOverflow(error) ? new ErlintError(`${path}: the tree is too deep to show`) : error;
  }
  const isBroken = module.forms.some((form) => form.type === 'problem' && form.severity === 'error');
  return isBroken ? ExitStatus.findings : ExitStatus.ok;
}
