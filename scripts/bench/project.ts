import { appendFileSync, cpSync, mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtCommand, reportedFiles } from '../conformance/erlint.js';
import type { Installation } from '../support/installation.js';
import { Editor } from './editor.js';
import { sample, type Sample } from './sample.js';

/** The module that stands for "one file" is the one nearest to this length. */
const LINES_OF_ONE_FILE = 1000;

/** A copy of a user's project, and the ways in which erlint is run on it. */
export class Project {
  /** Of the files that a bare run checks. */
  lines = 0;
  files = 0;
  oneFile = '';
  private readonly folder: string;
  private cache = '';

  private constructor(
    original: string,
    private readonly scratch: string,
  ) {
    this.folder = join(scratch, 'project');
    cpSync(original, this.folder, { recursive: true, verbatimSymlinks: true });
  }

  static async open(original: string, scratch: string): Promise<Project> {
    const project = new Project(original, scratch);
    await project.survey();
    return project;
  }

  /** With a cache that is empty. */
  cold(...args: string[]): Promise<Sample> {
    this.cache = mkdtempSync(join(this.scratch, 'cache-'));
    return this.lint(...args);
  }

  /** With the cache that the last cold run began. */
  async lint(...args: string[]): Promise<Sample> {
    const command = [process.execPath, builtCommand(), '--no-config', '--format', 'json', ...args];
    const result = await sample([command], this.folder, { ERLINT_CACHE_DIR: this.cache });
    if (result.status > 1) throw new Error(`erlint failed: ${result.stderr.slice(0, 500)}`);
    return result;
  }

  afterEdit(...args: string[]): Promise<Sample> {
    appendFileSync(join(this.folder, this.oneFile), '%% An edit.\n');
    return this.lint(...args);
  }

  editor(): Editor {
    const flags = ['--no-config', '--extends', 'recommended'];
    return new Editor(join(this.folder, this.oneFile), flags, this.cache, this.folder);
  }

  /** The compiler's front end on `oneFile`. It may fail for want of dependencies, which only makes it quicker. */
  erlc({ root }: Installation): Promise<Sample> {
    const include = join(this.oneFile, '../../include');
    return sample([[join(root, 'bin/erlc'), '+basic_validation', '-I', include, this.oneFile]], this.folder);
  }

  private async survey(): Promise<void> {
    const sizes = reportedFiles((await this.cold()).stdout).map(({ path }) => ({
      path,
      lines: readFileSync(join(this.folder, path), 'latin1').split('\n').length,
    }));
    this.files = sizes.length;
    this.lines = sizes.reduce((sum, { lines }) => sum + lines, 0);
    const [nearest] = sizes
      .filter(({ path }) => /(?:^|\/)src\/.*\.erl$/.test(path))
      .sort(
        (left, right) => Math.abs(left.lines - LINES_OF_ONE_FILE) - Math.abs(right.lines - LINES_OF_ONE_FILE),
      );
    this.oneFile = (nearest ?? sizes[0])?.path ?? '';
  }
}
