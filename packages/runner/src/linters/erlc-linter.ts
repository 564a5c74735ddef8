import { ErlintError, type ConfiguredRule } from '@erlint/core';
import { COMPILER_RULES } from '@erlint/erl-lint';
import { disk, lazy, Scratch, Workspace, type Compilation } from '@erlint/project';
import { isAtom, parseModule, type ParsedModule } from '@erlint/syntax';
import { extname, resolve } from 'node:path';
import { stopwatch, type Timings } from '../timings.js';
import { checkModule } from './check-module.js';
import type { FileResult, Linter, Task } from './linter.js';
import { readSource } from './read-source.js';
import type { ErlcSetup } from './setup.js';

/** Says what `erlc +basic_validation` would, or `+strong_validation` if that is given. Files keep the names that they were given by. */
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
    const isStrong = compilation.compilerOptions.some((option) => isAtom(option, 'strong_validation'));
    const { rules, later } = isStrong ? await withLaterRules() : { rules: COMPILER_RULES, later: [] };
    const job = {
      ...compilation,
      module,
      rules,
      exact: true,
      linterOnly: extname(path) === '.abstr',
      timings,
    };
    const result = checkModule(job, this.setup);
    // An error stops the compiler before its later passes.
    const diagnostics = result.diagnostics.some(({ severity }) => severity === 'error')
      ? result.diagnostics.filter(({ rule }) => !later.some(({ name }) => name === rule))
      : result.diagnostics;
    return { path, ...result, diagnostics, timings };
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

const withLaterRules = lazy(async () => {
  const { default: pack } = await import('@erlint/compiler');
  const later = Object.entries(pack.rules).map(([name, rule]): ConfiguredRule => ({ name, rule }));
  return { rules: [...COMPILER_RULES, ...later], later };
});
