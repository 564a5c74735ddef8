import { splitOutsideBrackets } from './statements.js';
import { replacePattern, TEXT_FUNCTIONS, wordsOf } from './text-functions.js';

/** Stands for what only running make could tell, such as the output of `$(shell ...)`. */
export const UNKNOWN = '\0';

const MAX_DEPTH = 50;
const MAX_REFERENCES = 100_000;
const MAX_VALUE_LENGTH = 20_000;

interface Variable {
  readonly text: string;
  /** Whether it was expanded when it was assigned. */
  readonly isSimple: boolean;
}

/** The functions of make that reach beyond text. */
export interface Effects {
  evaluate(text: string): void;
  wildcard(pattern: string): string[];
  absolute(path: string): string;
}

/** make's variables, and the expansion of text that refers to them. */
export class Variables {
  private readonly values = new Map<string, Variable>();
  private depth = 0;
  private references = 0;

  constructor(private readonly effects: Effects) {}

  names(): string[] {
    return [...this.values.keys()];
  }

  /** As it was assigned. */
  textOf(name: string): string | undefined {
    return this.values.get(name)?.text;
  }

  valueOf(name: string): string {
    const { text, isSimple } = this.values.get(name) ?? { text: '', isSimple: true };
    return isSimple ? text : this.expand(text);
  }

  set(name: string, text: string): void {
    this.values.set(name, { text, isSimple: true });
  }

  remove(name: string): void {
    this.values.delete(name);
  }

  assign(name: string, operator: string, text: string): void {
    const before = this.values.get(name);
    if (operator === '!') this.set(name, UNKNOWN);
    else if (operator.startsWith(':')) this.set(name, this.expand(text));
    else if (before === undefined || operator === '') this.values.set(name, { text, isSimple: false });
    else if (operator === '+') {
      const joined = `${before.text} ${before.isSimple ? this.expand(text) : text}`;
      this.values.set(name, { ...before, text: joined.length > MAX_VALUE_LENGTH ? UNKNOWN : joined });
    }
  }

  expand(text: string): string {
    if (!text.includes('$')) return text;
    if (this.depth >= MAX_DEPTH) return UNKNOWN;
    this.depth++;
    let [result, done] = ['', 0];
    for (
      let at = text.indexOf('$');
      at >= 0 && result.length <= MAX_VALUE_LENGTH;
      at = text.indexOf('$', done)
    ) {
      const end = endOfReference(text, at + 1);
      const body = end > at + 2 ? text.slice(at + 2, end - 1) : text.slice(at + 1, end);
      result += text.slice(done, at) + (body === '$' ? '$' : this.reference(body));
      done = end;
    }
    this.depth--;
    return result.length > MAX_VALUE_LENGTH ? UNKNOWN : result + text.slice(done);
  }

  private reference(body: string): string {
    if (++this.references > MAX_REFERENCES) return UNKNOWN;
    const [, name, rest = ''] = /^([a-z-]+)\s+(.*)$/s.exec(body) ?? [];
    if (name !== undefined) return this.apply(name, splitOutsideBrackets(rest, ','));
    const expanded = this.expand(body);
    if (expanded.includes(UNKNOWN)) return UNKNOWN;
    const [, variable, from = '', to = ''] = /^([^:]*):([^=]*)=(.*)$/s.exec(expanded) ?? [];
    if (variable === undefined) return this.valueOf(expanded);
    const stem = from.includes('%') ? '' : '%';
    return replacePattern(stem + from, stem + to, this.valueOf(variable)).join(' ');
  }

  private apply(name: string, args: readonly string[]): string {
    const textFunction = TEXT_FUNCTIONS.get(name);
    if (textFunction === undefined)
      return this.control(name, args) ?? this.effect(name, this.expand(args.join(',')));
    const last = textFunction.length - 1;
    if (args.length <= last) return UNKNOWN;
    const values = [...args.slice(0, last), args.slice(last).join(',')].map((arg) => this.expand(arg));
    if (values.some((value) => value.length > MAX_VALUE_LENGTH)) return UNKNOWN;
    const result = [textFunction(...values)].flat().join(' ');
    return values.some((value) => value.includes(UNKNOWN)) ? `${result} ${UNKNOWN}` : result;
  }

  /** The functions that decide which of their arguments are expanded. */
  private control(name: string, args: readonly string[]): string | undefined {
    const [first = '', second = '', ...rest] = args;
    switch (name) {
      case 'if': {
        const condition = this.expand(first).trim();
        return condition.includes(UNKNOWN) ? UNKNOWN : this.expand(condition ? second : rest.join(','));
      }
      case 'and':
      case 'or': {
        let value = '';
        for (const arg of args) {
          value = this.expand(arg).trim();
          if (value.includes(UNKNOWN) || (value !== '') === (name === 'or')) break;
        }
        return value;
      }
      case 'foreach': {
        const variable = this.expand(first).trim();
        const each = (word: string): string =>
          this.within([[variable, word]], () => this.expand(rest.join(',')));
        return wordsOf(this.expand(second)).map(each).join(' ');
      }
      case 'call': {
        const values = args.map((arg) => this.expand(arg));
        const called = values[0]?.trim() ?? '';
        // erlang.mk defines many, and is not read.
        if (!this.values.has(called)) return UNKNOWN;
        return this.within(
          values.map((value, index) => [String(index), value]),
          () => this.valueOf(called),
        );
      }
      default:
        return undefined;
    }
  }

  private effect(name: string, text: string): string {
    if (name === 'eval') this.effects.evaluate(text);
    if (['eval', 'info', 'warning', 'error'].includes(name)) return '';
    if (text.includes(UNKNOWN)) return UNKNOWN;
    switch (name) {
      case 'wildcard':
        return wordsOf(text)
          .flatMap((pattern) => this.effects.wildcard(pattern))
          .join(' ');
      case 'abspath':
      case 'realpath':
        return wordsOf(text)
          .map((path) => this.effects.absolute(path))
          .join(' ');
      case 'value':
        return this.textOf(text) ?? '';
      case 'origin':
        return this.values.has(text) ? 'file' : 'undefined';
      default:
        return name === 'shell' && text === 'pwd' ? this.valueOf('CURDIR') : UNKNOWN;
    }
  }

  private within(bindings: readonly (readonly [name: string, value: string])[], work: () => string): string {
    const outer = bindings.map(([name]) => [name, this.values.get(name)] as const);
    for (const [name, value] of bindings) this.set(name, value);
    const result = work();
    for (const [name, variable] of outer) {
      if (variable) this.values.set(name, variable);
      else this.remove(name);
    }
    return result;
  }
}

/** `start` is just after the `$`. */
function endOfReference(text: string, start: number): number {
  const open = text[start];
  if (open !== '(' && open !== '{') return start + 1;
  const close = open === '(' ? ')' : '}';
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    depth += Number(text[index] === open) - Number(text[index] === close);
    if (depth === 0) return index + 1;
  }
  return text.length;
}
