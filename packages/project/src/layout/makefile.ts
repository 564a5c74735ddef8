const ASSIGNMENT = /^(?:(?:export|override)\s+)*([\w.-]+)\s*(\+|\?|:{1,2})?=\s*(.*)$/;
const CONDITIONAL = /^(else\s+)?(ifn?(?:eq|def))\s*(.*)$/;
const COMPARED = /^\((.*?),\s*(.*)\)$|^["'](.*)["']\s+["'](.*)["']$/;
const INCLUDE = /^[-s]?include\s+(.*)$/;
const INNERMOST_REFERENCE = /\$\(([^()]*)\)|\$\{([^{}]*)\}/g;
/** Stands for what only running make could tell, such as the output of `$(shell ...)`. */
const UNKNOWN = '\0';
const MAX_EXPANSIONS = 16;
const MAX_VALUE_LENGTH = 100_000;

/** `taken`: an earlier branch was, or whether this one is cannot be told. */
type Branch = 'active' | 'waiting' | 'taken';

/** The variables that the plain lines of a Makefile set. Nothing is run. */
export class Makefile {
  private readonly variables = new Map<string, string>();

  /** `include` hears of each included file, and may `read` it. */
  constructor(private readonly include: (path: string, makefile: Makefile) => void) {}

  read(text: string): void {
    const branches: Branch[] = [];
    for (const line of statementsOf(text)) {
      if (this.followConditional(line, branches) || branches.some((branch) => branch !== 'active')) continue;
      const [, name, operator, value = ''] = ASSIGNMENT.exec(line) ?? [];
      if (name !== undefined) this.assign(name, operator, value);
      else for (const path of this.split(INCLUDE.exec(line)?.[1] ?? '')) this.include(path, this);
    }
  }

  /** A variable's value as the shell would split it, without the words that cannot be told. */
  words(name: string): string[] {
    return this.split(this.variables.get(name) ?? '');
  }

  private split(text: string): string[] {
    const words = this.expand(text).match(/(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s'"\\])+/g) ?? [];
    // `-I $(shell ...)` goes as a whole, or the flag would take the next word for its value.
    const isKnown = (word: string, index: number): boolean =>
      !word.includes(UNKNOWN) && !(/^-(I|D|o|p[az])$/.test(word) && words[index + 1]?.includes(UNKNOWN));
    return words.filter(isKnown).map(unquote);
  }

  private assign(name: string, operator: string | undefined, value: string): void {
    const before = this.variables.get(name);
    if (operator === '+') this.variables.set(name, before === undefined ? value : `${before} ${value}`);
    else if (operator === '?') this.variables.set(name, before ?? value);
    else this.variables.set(name, operator === undefined ? value : this.expand(value));
  }

  private expand(text: string): string {
    const valueOf = (_: string, round?: string, curly?: string): string => {
      const name = round ?? curly ?? '';
      return /\s|:/.test(name) ? UNKNOWN : (this.variables.get(name) ?? '');
    };
    let expanded = text;
    for (let rounds = 0; rounds < MAX_EXPANSIONS && expanded.length < MAX_VALUE_LENGTH; rounds++) {
      expanded = expanded.replace(INNERMOST_REFERENCE, valueOf);
    }
    return expanded.replace(INNERMOST_REFERENCE, UNKNOWN);
  }

  /** Returns whether the line belongs to a conditional. */
  private followConditional(line: string, branches: Branch[]): boolean {
    const [, isElse, test, subject = ''] = CONDITIONAL.exec(line) ?? [];
    if (line === 'endif') branches.pop();
    else if (line === 'else') branches.push(branches.pop() === 'waiting' ? 'active' : 'taken');
    else if (test === undefined) return false;
    else branches.push(isElse && branches.pop() !== 'waiting' ? 'taken' : this.decide(test, subject));
    return true;
  }

  private decide(test: string, subject: string): Branch {
    const isComparison = test.endsWith('eq');
    const [, ...sides] = (isComparison && COMPARED.exec(subject)) || [];
    const [left = UNKNOWN, right = ''] = isComparison
      ? sides.filter((side?: string) => side !== undefined).map((side) => this.expand(side).trim())
      : [this.variables.get(subject) ?? ''];
    if (isComparison && (left + right).includes(UNKNOWN)) return 'taken';
    const wantsEqual = test === 'ifeq' || test === 'ifndef';
    return (left === right) === wantsEqual ? 'active' : 'waiting';
  }
}

/** Whole lines, without comments, recipes and the bodies of `define`. */
function statementsOf(text: string): string[] {
  return text
    .replace(/\\\r?\n\s*/g, ' ')
    .replace(/^define\s[^]*?^endef/gm, '')
    .split(/\r?\n/)
    .filter((line) => !line.startsWith('\t') || /^\s+[A-Z_]+\s*[+?:]?=\s/.test(line))
    .map((line) => line.replace(/(?<!\\)#.*/, '').trim());
}

function unquote(word: string): string {
  return word.replace(
    /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/g,
    (_, single?: string, double?: string, escaped?: string) =>
      single ?? escaped ?? (double ?? '').replace(/\\(["\\$`])/g, '$1'),
  );
}
