import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';

export const CASES_FOLDER = resolve(import.meta.dirname, '../../test/conformance/cases');

/** A source file and the erlc arguments that it is checked with. */
export interface Job {
  readonly name: string;
  readonly path: string;
  readonly args: readonly string[];
}

export interface CaseFile {
  readonly name: string;
  readonly content: string | Buffer;
}

/** A job whose files are not on disk yet. `$DIR` in an argument stands for their folder. */
export interface Case {
  readonly name: string;
  readonly args: readonly string[];
  readonly main: CaseFile;
  readonly others: readonly CaseFile[];
}

/** `«E9»` stands for raw bytes, and a newline right after it is dropped. */
function withRawBytes(text: string): Buffer {
  const parts = text.split(/«([0-9A-F]*)»\n?/);
  return Buffer.concat(parts.map((part, index) => Buffer.from(part, index % 2 ? 'hex' : 'utf8')));
}

function section(text: string): CaseFile {
  const [heading = ''] = text.split('\n', 1);
  return { name: heading.trim(), content: withRawBytes(text.slice(heading.length + 1)) };
}

/** Reads a `.cases` file, whose format docs/contributing.md gives. */
export function readCases(path: string): Case[] {
  const blocks = readFileSync(path, 'utf8').split(/^=== /m).slice(1);
  return blocks.map((block) => {
    const [first = '', ...rest] = block.split(/^--- /m);
    const { name: heading, content } = section(first);
    const [name = '', ...args] = heading.split(/\s+/);
    return {
      name: `${basename(path, '.cases')}/${name}`,
      args,
      main: { name: 'm.erl', content },
      others: rest.map(section),
    };
  });
}

export function filesBelow(folder: string, extension: string): string[] {
  return globSync(`**/*.${extension}`, { cwd: folder, absolute: true }).sort();
}

/** Writes each case's files into a folder of their own. */
export function writeCases(cases: readonly Case[], scratch: string): Job[] {
  return cases.map(({ name, args, main, others }, index) => {
    const folder = join(scratch, String(index));
    for (const file of [main, ...others]) {
      mkdirSync(dirname(join(folder, file.name)), { recursive: true });
      writeFileSync(join(folder, file.name), file.content);
    }
    return { name, path: join(folder, main.name), args: args.map((arg) => arg.replace('$DIR', folder)) };
  });
}
