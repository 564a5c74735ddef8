import { cpSync, mkdtempSync, readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import type { Job } from '../conformance/cases.js';
import { builtCommand, reportedFiles } from '../conformance/erlint.js';
import { oracleShares, readAnswers } from '../conformance/oracle.js';
import { otpModules } from '../conformance/sets.js';
import { ESCRIPT_VARIABLES, type Installation } from '../support/installation.js';
import { Editor } from './editor.js';
import { sample, type Sample } from './sample.js';

/** Which of a release's own modules each load holds. */
export const LOADS: Readonly<Record<string, (path: string) => boolean>> = {
  tree: () => true,
  app: (path) => /[\\/]lib[\\/]mnesia-/.test(path),
  file: (path) => basename(path) === 'mnesia_log.erl',
};

function expectAll(side: string, checked: number, expected: number, { stderr }: Sample): void {
  if (checked < expected)
    throw new Error(`${side} checked ${checked} of ${expected} files: ${stderr.slice(0, 500)}`);
}

/** Some modules, and the ways to check them. A run that misses a file is an error, not a good time. */
export class Load {
  readonly jobs: readonly Job[];
  /** One include path for all, so that erlint checks the whole load in one run, as the peer does. */
  private readonly includes: readonly string[];

  constructor(
    holds: (path: string) => boolean,
    private readonly installation: Installation,
    private readonly scratch: string,
  ) {
    this.jobs = otpModules(installation).filter(({ path }) => holds(path));
    const folders = new Set(this.jobs.flatMap(({ args }) => args.filter((arg) => arg !== '-I')));
    this.includes = [...folders].flatMap((folder) => ['-I', folder]);
  }

  /** The real front end at its quickest: erlc for one file, a VM per core for more. */
  async peer(): Promise<Sample> {
    const { jobs, scratch } = this;
    const program = (name: string): string => join(this.installation.root, 'bin', name);
    if (jobs.length === 1) {
      const result = await sample(
        [[program('erlc'), '+basic_validation', ...this.includes, ...this.paths()]],
        scratch,
      );
      expectAll('erlc', Number(result.status === 0), 1, result);
      return result;
    }
    const commands = oracleShares(jobs, scratch).map((args) => [program('escript'), ...args]);
    const result = await sample(commands, scratch, ESCRIPT_VARIABLES);
    expectAll('erl_lint', readAnswers(result.stdout).length, jobs.length, result);
    return result;
  }

  /** The same work as the peer's. */
  asErlc(...flags: string[]): Promise<Sample> {
    return this.erlint(['erlc', ...flags, ...this.paths()], this.jobs.length);
  }

  /** As a user runs it, with all the default rules, on a folder from `copy`. */
  lint(folder: string, copies: number, ...flags: string[]): Promise<Sample> {
    return this.erlint(['--no-config', ...flags, folder], copies * this.jobs.length, folder);
  }

  /** The language server on the first module, with all the default rules. */
  editor(): Editor {
    const { release, root } = this.installation;
    const flags = ['--no-config', '--otp', String(release), '--otp-root', root, ...this.includes];
    return new Editor(this.paths()[0] ?? '', flags, join(this.scratch, 'cache'));
  }

  /** A new folder that holds the modules so many times, and no cache. */
  copy(copies: number): string {
    const folder = mkdtempSync(join(this.scratch, 'copies-'));
    for (let copy = 0; copy < copies; copy++) {
      for (const path of this.paths()) {
        cpSync(path, join(folder, String(copy), relative(this.installation.root, path)), {
          preserveTimestamps: true,
        });
      }
    }
    return folder;
  }

  lines(): number {
    return this.paths().reduce((sum, path) => sum + readFileSync(path, 'latin1').split('\n').length, 0);
  }

  private paths(): string[] {
    return this.jobs.map(({ path }) => path);
  }

  private async erlint(args: readonly string[], expected: number, cwd = this.scratch): Promise<Sample> {
    const { release, root } = this.installation;
    const flags = ['--otp', String(release), '--otp-root', root, '--format', 'json', ...this.includes];
    const command = [process.execPath, builtCommand(), ...args, ...flags];
    const result = await sample([command], cwd, { XDG_CACHE_HOME: join(this.scratch, 'cache') });
    expectAll('erlint', reportedFiles(result.stdout).length, expected, result);
    return result;
  }
}
