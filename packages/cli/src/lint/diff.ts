import { baselinesAfter, displayPath, withSlashes, type Change, type Session } from '@erlint/runner';
import { ExitStatus } from '../exit-status.js';
import { createPalette, type Palette } from '../formats/pretty/palette.js';
import { print, printError } from '../output.js';
import { screenOf, terminalOf } from '../terminal.js';
import { plural, printable } from '../text.js';
import { patchOf } from './patch.js';

/** Prints the fixes as a patch. The status is 1 if there are any. */
export async function showDiff(session: Session, unsafe: boolean | undefined): Promise<ExitStatus> {
  const { notices, refusals, failures } = await session.lint();
  [...notices, ...refusals, ...failures].forEach(printError);
  const { colour } = screenOf('stdout');
  const isForEyes = colour || terminalOf('stdout') !== undefined;

  const show = (path: string, change: Pick<Change, 'before' | 'after'>): void => {
    const patch = patchOf(withSlashes(displayPath(path, session.options.cwd)), change);
    print(isForEyes ? painted(patch.toString(), createPalette(colour)) : patch);
  };

  const changes: Change[] = [];
  for (const [path, { change, remarks }] of await session.fix({ unsafe })) {
    for (const remark of remarks) printError(`${displayPath(path, session.options.cwd)}: ${remark}`);
    if (change === undefined) continue;
    show(path, change);
    changes.push(change);
  }
  for (const [path, change] of baselinesAfter(changes.flatMap(({ moves = [] }) => moves))) show(path, change);
  const [files, fixed] = [changes.length, changes.reduce((sum, change) => sum + change.fixed, 0)];
  printError(
    files === 0 ? 'nothing to fix' : `would fix ${plural(fixed, 'problem')} in ${plural(files, 'file')}`,
  );
  if (refusals.length + failures.length > 0) return ExitStatus.failure;
  return files > 0 ? ExitStatus.findings : ExitStatus.ok;
}

function painted(patch: string, palette: Palette): string {
  const paints = new Map([
    ['-', palette.removed],
    ['+', palette.success],
    ['@', palette.note],
  ]);
  return patch
    .split(/\r?\n/)
    .map(printable)
    .map((line, index) => (index < 2 ? palette.strong : paints.get(line.charAt(0)))?.(line) ?? line)
    .join('\n');
}
