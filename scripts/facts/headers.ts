// Takes the facts out of OTP's public headers: records, types, constants and includes. What is code
// stays behind, and packages/otp/data/macros must have our own definition of it.
import { join } from 'node:path';
import {
  type Constant,
  type Declaration,
  type Field,
  type HeaderOutline,
  ownMacros,
} from '../../packages/otp/src/headers.js';
import { type Installation, runEscript, UsageError } from '../support/installation.js';
import type { Facts } from './facts.js';
import { inside, split, textOf, type Tokens } from './tokens.js';

/** Templates for generated code, which no module includes. */
const NOT_HEADERS = new Set(['parsetools/include/leexinc.hrl', 'parsetools/include/yeccpre.hrl']);

function fieldOf(tokens: Tokens): Field {
  const [head = [], type] = split(tokens, '::');
  const [name = '', , ...initial] = head;
  if (type) return [name, textOf(initial), textOf(tokens.slice(head.length + 1))];
  return initial.length > 0 ? [name, textOf(initial)] : [name];
}

/** The macro whose `-ifndef` encloses the whole header. */
function guardOf(forms: readonly Tokens[]): string | undefined {
  let depth = 0;
  const closing = forms.findIndex(([, name = '']) => {
    if (/^if(n?def)?$/.test(name)) depth++;
    if (name === 'endif') depth--;
    return depth === 0;
  });
  const [first, second] = forms;
  const isDefined = first?.[1] === 'ifndef' && second?.[1] === 'define' && first[3] === second[3];
  return isDefined && closing === forms.length - 1 ? first[3] : undefined;
}

function isCode(value: Tokens): boolean {
  return value.some((token, index) => /^[A-Z_]/.test(token) && value[index - 1] !== '?');
}

class HeaderReader {
  readonly includes: [string, string][] = [];
  readonly constants: Constant[] = [];
  readonly declarations: Declaration[] = [];
  readonly #conditions: string[] = [];

  constructor(
    private readonly header: string,
    private readonly own: string,
  ) {}

  read([dash = '', name = '', ...rest]: Tokens): void {
    const content = inside(rest);
    if (dash !== '-') this.require(`\n${dash}(`, `the function ${dash}`);
    else if (name === 'ifdef') this.#conditions.push(textOf(content));
    else if (name === 'ifndef') this.#conditions.push(`!${textOf(content)}`);
    else if (/^'?else'?$/.test(name))
      this.#conditions.push(`!${this.#conditions.pop() ?? ''}`.replace('!!', ''));
    else if (name === 'endif') this.#conditions.pop();
    else if (name === 'define') this.define(content);
    else if (name === 'record') this.record(content);
    else if (name === 'type') this.type(content);
    else if (name === 'include' || name === 'include_lib') this.include(name, textOf(content));
    // diameter's note of the file's own name has no bearing on any finding.
    else if (name !== 'hrl_name') this.require(`-${name}(`, `-${name}`);
  }

  private require(text: string, what: string): void {
    if (this.own.includes(text)) return;
    throw new UsageError(`${this.header} has ${what}: add a stand-in for it to packages/otp/data/macros.`);
  }

  private condition(): string | undefined {
    if (this.#conditions.length > 1)
      throw new UsageError(`${this.header} has facts under nested conditions.`);
    return this.#conditions[0];
  }

  private include(attribute: string, header: string): void {
    if (!this.own.includes(header)) this.includes.push([attribute, header]);
  }

  private define([name = '', next, ...value]: Tokens): void {
    if (next === '(' || isCode(value)) this.require(`-define(${name}${next ?? ''}`, `the macro ${name}`);
    if (next === '(' || this.own.includes(`-define(${name},`)) return;
    const condition = this.condition();
    this.constants.push(condition === undefined ? [name, textOf(value)] : [name, textOf(value), condition]);
  }

  private rank(tokens: Tokens): number {
    const used = new Set(tokens.filter((_, index) => tokens[index - 1] === '#'));
    const records = this.declarations.filter((other) => 'record' in other && used.has(other.record));
    return Math.max(-1, ...records.map(({ rank }) => rank)) + 1;
  }

  private record(tokens: Tokens): void {
    const [record = '', , ...tuple] = tokens;
    const fields = split(inside(tuple), ',').filter((field) => field.length > 0);
    this.declarations.push({
      record,
      rank: this.rank(tokens),
      condition: this.condition(),
      fields: fields.map(fieldOf),
    });
  }

  private type(tokens: Tokens): void {
    const [head = []] = split(tokens, '::');
    const definition = textOf(tokens.slice(head.length + 1));
    this.declarations.push({
      type: textOf(head),
      rank: this.rank(tokens),
      condition: this.condition(),
      definition,
    });
  }
}

function takeHeader(header: string, forms: readonly Tokens[], facts: Facts): void {
  const [application = '', ...path] = header.split('/');
  const name = path.join('/');
  const guard = guardOf(forms);
  const reader = new HeaderReader(header, ownMacros(application, name));
  for (const form of guard === undefined ? forms : forms.slice(2, -1)) reader.read(form);
  const { includes, constants, declarations } = reader;
  facts.set('headers', header, [{ guard, includes } satisfies HeaderOutline]);
  if (constants.length > 0) facts.set(`constants/${application}`, name, constants);
  if (declarations.length > 0) facts.set(`declarations/${application}`, name, declarations);
}

export async function measureHeaders(installation: Installation, facts: Facts): Promise<void> {
  const output = await runEscript(installation, [join(import.meta.dirname, 'headers.escript')]);
  for (const block of output.trimEnd().split('\n\n')) {
    const [header = '', ...lines] = block.split('\n');
    const forms = lines.map((line) => line.trimEnd().split('\t'));
    if (!NOT_HEADERS.has(header)) takeHeader(header, forms, facts);
  }
}
