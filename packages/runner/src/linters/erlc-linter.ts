import { ErlintError } from '@erlint/core';
import { COMPILER_RULES } from '@erlint/erl-lint';
import { disk, Scratch, Workspace, type Compilation } from '@erlint/project';
import { parseModule, type ParsedModule } from '@erlint/syntax';
import { extname, resolve } from 'node:path';
import { stopwatch, type Timings } from '../timings.js';
import { checkModule } from './check-module.js';
import type { CommonSetup, FileResult, Linter, Task } from './linter.js';
import { readSource } from './read-source.js';

export interface ErlcSetup extends CommonSetup {
  readonly kind: 'erlc';
}

/** Says what `erlc +basic_validation` would, and no more. Files keep the names that they were given by. */
export class ErlcLinter implements Linter {
  readonly workspace: Workspace;
  private readonly release: number;
  private readonly scratch = new Scratch();

  constructor(readonly setup: ErlcSetup) {
    this.workspace = new Workspace(setup.workspace);
    this.release = this.workspace.releaseFor(setup.workspace.cwd).number;
  }

  compilationOf(path: string): Compilation {
    return this.workspace.compilationOf(path, this.release);
  }

  async lint({ path }: Task): Promise<FileResult> {
    const timings: Timings | undefined = this.setup.timing ? new Map() : undefined;
    const lap = stopwatch(timings);
    const compilation = this.compilationOf(path);
    const module = await this.parse(path, compilation);
    lap('(parse)');
    const job = {
      ...compilation,
      module,
      rules: COMPILER_RULES,
      exact: true,
      linterOnly: extname(path) === '.abstr',
      timings,
    };
    return { path, ...checkModule(job, this.setup), timings };
  }

  private async parse(path: string, { parseOptions, release }: Compilation): Promise<ParsedModule> {
    const read = (scratch?: Scratch): Uint8Array =>
      readSource(disk, resolve(this.setup.workspace.cwd, path), path, scratch);
    switch (extname(path)) {
      case '.erl':
        return parseModule({ ...parseOptions, path, content: read(this.scratch) });
      case '.abstr':
        return (await import('./abstract-file.js')).parseAbstractFile(path, read(), release);
      default:
        throw new ErlintError(`${path}: only .erl and .abstr files can be checked`);
    }
  }
}
