import { displayPath, withSlashes, type Change, type Session } from '@erlint/runner';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { ExitStatus } from '../exit-status.js';
import { createPalette, type Palette } from '../formats/pretty/palette.js';
import { print, printError } from '../output.js';
import { screenOf, terminalOf } from '../terminal.js';
import { plural, printable } from '../text.js';

/** Prints the fixes as a patch. The status is 1 if there are any. */
export async function showDiff(session: Session, unsafe: boolean | undefined): Promise<ExitStatus> {
  const { notices, refusals, failures } = await session.lint();
  [...notices, ...refusals, ...failures].forEach(printError);
  const { colour } = screenOf('stdout');
  const isForEyes = colour || terminalOf('stdout') !== undefined;

  let [files, fixed] = [0, 0];
  for (const [path, { change, remarks }] of await session.fix({ unsafe })) {
    const name = displayPath(path, session.options.cwd);
    for (const remark of remarks) printError(`${name}: ${remark}`);
    if (change === undefined) continue;
    const patch = patchOf(withSlashes(name), change);
    print(isForEyes ? painted(patch.toString(), createPalette(colour)) : patch);
    files += 1;
    fixed += change.fixed;
  }
  printError(
    files === 0 ? 'nothing to fix' : `would fix ${plural(fixed, 'problem')} in ${plural(files, 'file')}`,
  );
  if (refusals.length + failures.length > 0) return ExitStatus.failure;
  return files > 0 ? ExitStatus.findings : ExitStatus.ok;
}

/** Compares bytes, which Latin-1 carries unchanged, so that the patch applies whatever the file's encoding. */
function patchOf(path: string, { before, after }: Change): Buffer {
  const asText = (bytes: Uint8Array | string): string => Buffer.from(bytes).toString('latin1');
  // A tab tells `patch` where a name with spaces ends.
  const name = asText(path.includes(' ') ? `${path}\t` : path);
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  const patch = createTwoFilesPatch(
    `a/${name}`,
    `b/${name}`,
    asText(before),
    asText(after),
    undefined,
    undefined,
    options,
  );
  return Buffer.from(patch, 'latin1');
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
