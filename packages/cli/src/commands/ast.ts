import { ErlintError, isStackOverflow, kindOfFile } from '@erlint/core';
import { Session } from '@erlint/runner';
import { parseTermFile, parseWritten, type Form, type ParsedModule, type WrittenNode } from '@erlint/syntax';
import { Option } from 'commander';
import { inAbstractFormat, OUTLINES } from '../ast/formats.js';
import { createCommand } from '../command-line.js';
import { ExitStatus } from '../exit-status.js';
import { print } from '../output.js';
import { addSessionOptions, sessionOptions } from '../session-options.js';

interface Flags {
  readonly format: keyof typeof OUTLINES | 'abstract';
  readonly reads?: 'expanded' | 'written' | 'terms';
  readonly headers?: boolean;
}

export async function run(args: readonly string[]): Promise<ExitStatus> {
  const formats = [...Object.keys(OUTLINES), 'abstract'];
  const command = addSessionOptions(createCommand('ast'))
    .argument('<file>', 'a module, a header or a file of terms')
    .addOption(new Option('-f, --format <name>', 'how to write it').choices(formats).default('tree'))
    .addOption(
      new Option('--reads <view>', 'what a rule with this `reads` sees').choices([
        'expanded',
        'written',
        'terms',
      ]),
    )
    .option('--headers', 'show the forms of headers too, as the abstract format always does')
    .parse(args, { from: 'user' });
  const [path = ''] = command.args;
  const natural = kindOfFile(path, []) === 'terms' ? 'terms' : 'expanded';
  const { format, reads = natural, headers = format === 'abstract' } = command.opts<Flags>();
  if (format === 'abstract' && reads !== 'expanded')
    throw new ErlintError(`the ${reads} view has no abstract format`);

  const session = new Session({ ...sessionOptions(command), paths: [path], cache: false, baseline: false });
  const { module, release } = await session.parse(path);
  const forms = headers ? module.forms : ownForms(module);
  const shown = reads === 'expanded' ? forms : unexpanded(module, reads, release.number);
  try {
    print(format === 'abstract' ? inAbstractFormat(forms, release) : OUTLINES[format](shown));
  } catch (error) {
    throw isStackOverflow(error) ? new ErlintError(`${path}: the tree is too deep to show`) : error;
  }
  const judged = reads === 'expanded' ? module.forms : shown;
  const isBroken = judged.some((form) => form.type === 'problem' && form.severity === 'error');
  return isBroken ? ExitStatus.findings : ExitStatus.ok;
}

function ownForms({ forms, written }: ParsedModule): Form[] {
  const included = new Set(written.includes.map(({ header }) => header?.path));
  return forms.filter(
    (form) => !(form.type === 'fileAttribute' ? !form.generated : included.has(form.source.path)),
  );
}

function unexpanded(
  { source }: ParsedModule,
  view: 'written' | 'terms',
  release: number,
): readonly WrittenNode[] {
  if (view === 'written') return parseWritten(source, release).forms;
  const { terms, problems } = parseTermFile(source, release);
  return [...terms, ...problems].sort((left, right) => left.at - right.at);
}
