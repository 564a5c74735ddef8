import type { Syntax } from '../releases.js';
import type { Hole } from '../salvage.js';
import { isName, Kind } from '../scanner/kinds.js';
import { spellToken } from '../scanner/spelling.js';
import { TokenList, type TokenValue } from '../scanner/token-list.js';
import type { Source } from '../source.js';
import { atom } from '../terms/term.js';
import { splitArguments } from './arguments.js';
import type { Budget } from '../budget.js';
import { refuseCircular } from './circularity.js';
import { arityTerm, badUseTerm, eppFault } from './faults.js';
import { fillFunctionMacros } from './function-macros.js';
import type { Macro, MacroTable } from './macros.js';

/** Ends the body of a macro without parameters, in which a use cannot take arguments from beyond. */
const BARRIER = -1;

// prettier-ignore
const ENDS_OPERAND: ReadonlySet<Kind> = new Set([
  Kind.Atom, Kind.Variable, Kind.String, Kind.Integer, Kind.CloseParen, Kind.CloseBracket, Kind.CloseBrace,
]);

/** The span and the number that the tokens of a macro's body take. */
interface Use {
  readonly start: number;
  readonly end: number;
  readonly number: number;
}

/**
 * Expands the macros of one form. A token is an index into `input`, to which the tokens of bodies
 * are added, and what a macro gives is put back in front of the rest to be read again.
 */
export class Expander {
  readonly output: TokenList;
  /** Whether the last form used a macro with parameters. */
  hasArguments = false;
  /** What was put back, the next token last. */
  private readonly pending: number[] = [];
  /** The next of the form's own tokens, and where they end. */
  private cursor = 0;
  private limit = 0;
  private functionMacros: number[] = [];
  private holes: Hole[] | undefined;

  constructor(
    private readonly input: TokenList,
    private readonly macros: MacroTable,
    private readonly syntax: Syntax,
    private readonly budget: Budget,
  ) {
    this.output = TokenList.borrow(input.uses);
  }

  /** Given `holes`, it reads on past a macro that is not defined, and notes the use there. */
  expand(source: Source, holes?: Hole[]): TokenList {
    const { input, output } = this;
    output.clear();
    input.uses.length = this.pending.length = this.cursor = 0;
    this.limit = input.length;
    this.hasArguments = false;
    this.functionMacros = [];
    this.holes = holes;
    while (!this.isExhausted()) {
      const token = this.take();
      if (token === BARRIER) continue;
      if (input.kind(token) === Kind.Question) this.expandUse(source, token);
      else if (token === this.cursor - 1 && this.pending.length === 0) this.copyUpToUse(token);
      else output.copy(input, token, token + 1);
    }
    fillFunctionMacros(output, this.functionMacros, this.syntax);
    return output;
  }

  /** Most of a form is no macro's business. */
  private copyUpToUse(first: number): void {
    this.cursor = this.input.find(Kind.Question, this.cursor, this.limit);
    this.output.copy(this.input, first, this.cursor);
  }

  private expandUse(source: Source, question: number): void {
    const { input, pending } = this;
    while (pending.length > 0 && pending[pending.length - 1] === BARRIER) pending.pop();
    if (this.isExhausted()) return this.output.copy(input, question, question + 1);
    const name = this.take();
    const kind = input.kind(name);
    if (!isName(kind)) throw eppFault(input.place(name), 'call', badUseTerm(input, name));
    if (kind === Kind.Variable && this.expandPositional(source, question, name)) return;

    const ends = this.findArguments(name);
    const macro = this.resolve(name, ends?.length);
    if (!macro) return this.leaveHole(source, question, name, ends);
    const args = macro.arity === undefined ? [] : this.takeArguments(name, ends ?? []);
    const use = this.beginUse(source, question, name, macro.arity === undefined ? name : this.take(), macro);
    if (macro.arity === undefined) pending.push(BARRIER);
    else this.hasArguments = true;
    const from = pending.length;
    this.substitute(macro, args, use, input.at(name));
    reverseFrom(pending, from);
  }

  /** The macros whose value depends on where they stand. They cannot be undefined. */
  private expandPositional(source: Source, question: number, name: number): boolean {
    const text = this.input.text(name);
    if (text !== 'LINE' && text !== 'FUNCTION_NAME' && text !== 'FUNCTION_ARITY') return false;
    const { start, end, number } = this.beginUse(source, question, name, name, undefined);
    const at = this.input.at(name);
    if (text === 'LINE') {
      this.output.push(Kind.Integer, BigInt(source.position(at).line), start, end, at, number);
    } else {
      this.functionMacros.push(this.output.length);
      this.output.push(Kind.Variable, text, start, end, at, number);
    }
    return true;
  }

  private findArguments(name: number): number[] | undefined {
    if (this.kindAhead(0) !== Kind.OpenParen) return undefined;
    const { input } = this;
    const ends = splitArguments(this.kindAhead, this.syntax);
    if (!ends) throw eppFault(input.place(name), 'arg_error', atom(input.text(name)));
    this.budget.spendTokens(ends.at(-1) ?? 0, 'macroExpansion', input.at(name));
    return ends;
  }

  private resolve(token: number, arity: number | undefined): Macro | undefined {
    const { input, macros } = this;
    const name = input.text(token);
    const overloads = macros.get(name)?.overloads ?? [];
    const [only] = overloads;
    const macro =
      overloads.length === 1 && only?.arity === undefined
        ? only
        : overloads.find((each) => each.arity === arity);
    if (!macro && this.holes) return undefined;
    if (!only) throw eppFault(input.place(token), 'undefined', atom(name), arityTerm(arity));
    if (!macro) throw eppFault(input.place(token), 'mismatch', atom(name));
    if (macro.references.length > 0 && !macros.acyclic.has(macro)) {
      refuseCircular(macros, this.budget, { name, arity: macro.arity }, input.place(token));
    }
    return macro;
  }

  /** An atom can stand nearly anywhere. Beside another operand, as among strings, nothing stands in. */
  private leaveHole(source: Source, question: number, name: number, ends: number[] | undefined): void {
    const { input, output } = this;
    const args = ends ? this.takeArguments(name, ends).flat() : [];
    const { start, end, number } = this.beginUse(
      source,
      question,
      name,
      ends ? this.take() : name,
      undefined,
    );
    const names = new Set(
      args.filter((token) => isName(input.kind(token))).map((token) => input.text(token)),
    );
    this.holes?.push({ source, start, end, name: input.text(name), hasArguments: ends !== undefined, names });
    if (ENDS_OPERAND.has(output.kind(output.length - 1)) || this.kindAhead(0) === Kind.String) return;
    output.push(Kind.Atom, `?${input.text(name)}`, start, end, input.at(name), number);
  }

  /** Takes all but the closing parenthesis. */
  private takeArguments(name: number, ends: readonly number[]): number[][] {
    if (ends.length === 0) this.take();
    let distance = 0;
    return ends.map((end) => {
      this.take();
      const argument: number[] = [];
      while (++distance < end) argument.push(this.take());
      if (argument.length > 0) return argument;
      throw eppFault(this.input.place(name), 'mismatch', atom(this.input.text(name)));
    });
  }

  /** A use that a macro's body supplied counts as part of that macro's use. */
  private beginUse(
    source: Source,
    question: number,
    name: number,
    last: number,
    macro: Macro | undefined,
  ): Use {
    const { input } = this;
    const start = Math.min(input.start(question), input.start(last));
    const end = Math.max(input.end(question), input.end(last));
    if (input.use(question) !== 0) return { start, end, number: input.use(question) };
    const use = {
      source,
      start,
      end,
      name: input.text(name),
      arity: macro?.arity,
      definition: macro?.definition,
    };
    return { start, end, number: input.uses.push(use) };
  }

  /** The compiler reports a body's token at the macro's name, or at the last token of the argument before it. */
  private substitute(macro: Macro, args: readonly (readonly number[])[], use: Use, nameAt: number): void {
    const { pending } = this;
    let at = nameAt;
    for (const { kind, value, parameter, stringified } of macro.body) {
      const argument = parameter === undefined ? undefined : args[parameter];
      this.budget.spendTokens(argument?.length ?? 1, 'macroExpansion', nameAt);
      if (!argument) {
        pending.push(this.supply(kind, value, use, at));
      } else if (stringified) {
        pending.push(this.supply(Kind.String, this.stringify(argument, at), use, at));
      } else {
        for (const token of argument) pending.push(this.repeat(token));
        at = this.input.at(argument.at(-1) ?? 0);
      }
    }
  }

  private supply(kind: Kind, value: TokenValue, { start, end, number }: Use, at: number): number {
    this.input.push(kind, value, start, end, at, number);
    return this.repeat(this.input.length - 1);
  }

  /** Adjacent strings are joined later, so each copy of one costs its length. */
  private repeat(token: number): number {
    const { input } = this;
    if (input.kind(token) === Kind.String)
      this.budget.spendText(input.text(token), 'macroExpansion', input.at(token));
    return token;
  }

  private stringify(argument: readonly number[], at: number): string {
    const spellings = argument.map((token) => {
      const spelling = spellToken(this.input, token);
      this.budget.spendTokens(spelling.length, 'macroExpansion', at);
      return spelling;
    });
    return spellings.join(' ');
  }

  private isExhausted(): boolean {
    return this.pending.length === 0 && this.cursor === this.limit;
  }

  private take(): number {
    return this.pending.pop() ?? this.cursor++;
  }

  private readonly kindAhead = (distance: number): Kind => {
    const { pending } = this;
    const beyond = distance - pending.length;
    if (beyond >= 0)
      return this.cursor + beyond < this.limit ? this.input.kind(this.cursor + beyond) : Kind.None;
    const token = pending[-beyond - 1] ?? BARRIER;
    return token === BARRIER ? Kind.None : this.input.kind(token);
  };
}

function reverseFrom(tokens: number[], first: number): void {
  for (let low = first, high = tokens.length - 1; low < high; low++, high--) {
    const token = tokens[low] ?? BARRIER;
    tokens[low] = tokens[high] ?? BARRIER;
    tokens[high] = token;
  }
}
