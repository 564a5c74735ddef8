import { isAbsolute, relative, resolve } from 'node:path';
import type { Files } from '../../files/files.js';
import { pathsMatching } from '../../files/wildcard.js';
import { splitOutsideBrackets, statementsOf, type Assignment, type Statement } from './statements.js';
import { wordsOf } from './text-functions.js';
import { UNKNOWN, Variables } from './variables.js';

/** make splits at spaces, so a folder above the project must not show any. */
const SPACE_IN_PATH = '\u{e000}';
const QUOTED_PAIR = /^["'](.*?)["']\s+["'](.*)["']$/;
/** A variable that is set for other targets, such as `dialyze`, has no bearing on the compiler. */
const COMPILING_TARGET = /(^|\s)(all|app|app-build|test-build|tests?|eunit|ct)(\s|$)|ebin|\.beam|\$/;

/** `taken`: an earlier branch was. `doubtful`: whether this one is cannot be told. */
type Branch = 'active' | 'waiting' | 'taken' | 'doubtful';

export interface Inclusion {
  /** Absent when it cannot be told. */
  readonly path: string | undefined;
  readonly isOptional: boolean;
}

/** The variables that a Makefile sets. Nothing is run. */
export class Makefile {
  private readonly variables: Variables;
  private readonly exported = new Set<string>();
  private exportsAll = false;
  private readonly branches: Branch[] = [];

  /** `include` hears of each included file, and may `run` it. */
  constructor(
    files: Files,
    private readonly folder: string,
    private readonly include: (inclusion: Inclusion) => void,
  ) {
    this.variables = new Variables({
      evaluate: (text) => this.run(statementsOf(text)),
      wildcard: (pattern) =>
        pathsMatching(files, folder, withSpaces(pattern)).map((path) =>
          withoutSpaces(isAbsolute(pattern) ? path : relative(folder, path) || '.'),
        ),
      absolute: (path) => withoutSpaces(this.pathOf(path)),
    });
    this.variables.set('CURDIR', withoutSpaces(folder));
  }

  /** Takes what a Makefile that starts this one puts in the environment. */
  inherit(parent: Makefile): void {
    for (const name of parent.exportsAll ? parent.variables.names() : parent.exported) {
      const isPassedOn =
        !['CURDIR', 'MAKEFILE_LIST'].includes(name) && parent.variables.textOf(name) !== undefined;
      if (isPassedOn) this.variables.set(name, parent.variables.valueOf(name));
    }
  }

  /** `path` is that of the file that the statements are from. */
  run(statements: readonly Statement[], path?: string): void {
    if (path !== undefined) this.variables.assign('MAKEFILE_LIST', '+', withoutSpaces(path));
    const depth = this.branches.length;
    for (const statement of statements) {
      if (statement.kind === 'endif') this.branches.splice(Math.max(depth, this.branches.length - 1));
      else if (statement.kind === 'else') this.enterBranch(true, () => 'active');
      else if (statement.kind === 'if')
        this.enterBranch(statement.followsElse, () => this.decide(statement.test, statement.subject));
      else if (this.isReached()) this.perform(statement);
    }
    this.branches.splice(depth);
  }

  /** A variable's value as the shell would split it, without the words that cannot be told. */
  words(name: string): string[] {
    const words = this.variables.valueOf(name).match(/(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s'"\\])+/g) ?? [];
    // `-I $(shell ...)` goes as a whole, or the flag would take the next word for its value.
    const isKnown = (word: string, index: number): boolean =>
      !word.includes(UNKNOWN) && !(/^-(I|D|o|p[az])$/.test(word) && words[index + 1]?.includes(UNKNOWN));
    return words.filter(isKnown).map((word) => withSpaces(unquote(word)));
  }

  /** Whether `words` gives all of it. */
  isKnown(name: string): boolean {
    return !this.variables.valueOf(name).includes(UNKNOWN);
  }

  private isReached(): boolean {
    return this.branches.every((branch) => branch === 'active' || branch === 'doubtful');
  }

  private enterBranch(followsElse: boolean, decide: () => Branch): void {
    const before = followsElse ? this.branches.pop() : 'waiting';
    if (before === 'doubtful') this.branches.push(before);
    else this.branches.push(before === 'waiting' && this.isReached() ? decide() : 'taken');
  }

  private decide(test: string, subject: string): Branch {
    const { variables } = this;
    const sides = test.endsWith('eq')
      ? (QUOTED_PAIR.exec(subject)?.slice(1) ?? splitOutsideBrackets(subject.slice(1, -1), ',')).map((side) =>
          variables.expand(side),
        )
      : [variables.textOf(variables.expand(subject).trim()) ?? '', ''];
    const [left, right] = sides.map((side) => side.trim());
    if (right === undefined || sides.some((side) => side.includes(UNKNOWN))) return 'doubtful';
    return (left === right) === (test === 'ifeq' || test === 'ifndef') ? 'active' : 'waiting';
  }

  private perform(statement: Statement): void {
    const wordsIn = (text: string): string[] => wordsOf(this.variables.expand(text));
    switch (statement.kind) {
      case 'assignment':
        return this.assign(statement);
      case 'include':
        for (const word of wordsIn(statement.paths))
          this.include({
            path: word.includes(UNKNOWN) ? undefined : this.pathOf(word),
            isOptional: statement.isOptional,
          });
        return;
      case 'export':
        this.exportsAll ||= statement.names === '';
        return wordsIn(statement.names).forEach((name) => this.exported.add(name));
      case 'unexport':
        return wordsIn(statement.names).forEach((name) => this.exported.delete(name));
      case 'undefine':
        return wordsIn(statement.names).forEach((name) => this.variables.remove(name));
      case 'call':
        this.variables.expand(statement.text);
        return;
      default:
    }
  }

  private assign({ name: written, operator, value, isExported, targets }: Assignment): void {
    const name = this.variables.expand(written);
    if (isExported && targets === undefined) this.exported.add(name);
    if (targets === undefined && !this.branches.includes('doubtful'))
      this.variables.assign(name, operator, value);
    else if (targets === undefined || COMPILING_TARGET.test(targets))
      this.variables.assign(name, operator === '?' ? '?' : '+', UNKNOWN);
  }

  private pathOf(word: string): string {
    return resolve(this.folder, withSpaces(word));
  }
}

function withoutSpaces(path: string): string {
  return path.replaceAll('\\', '/').replaceAll(' ', SPACE_IN_PATH);
}

function withSpaces(word: string): string {
  return word.replaceAll(SPACE_IN_PATH, ' ');
}

function unquote(word: string): string {
  return word.replace(
    /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/g,
    (_, single?: string, double?: string, escaped?: string) =>
      single ?? escaped ?? (double ?? '').replace(/\\(["\\$`])/g, '$1'),
  );
}
