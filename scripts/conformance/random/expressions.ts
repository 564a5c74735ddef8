import { type Maker, PatternWriter } from './patterns.js';

const OPERATORS = ['+', '++', '!', '==', 'andalso', 'orelse', 'and'];
const FORMATS = ['"~p~n"', '"~s ~w"', '"~*c"', '"~y"', '"~lp ~ts"', 'A', '"~"'];

export class ExpressionWriter extends PatternWriter {
  protected clauses(depth: number, head: Maker = () => this.pattern(2)): string {
    const guard: Maker = () => ` when ${this.some(1, 2, () => this.guard(2), this.pick(', ', '; '))}`;
    return this.some(1, 3, () => `${head()}${this.maybe(4, guard)} -> ${this.body(depth)}`, ';\n  ');
  }

  protected parameters(arity: number): string {
    return `(${this.some(arity, arity, () => this.pattern(1))})`;
  }

  protected expression(depth: number): string {
    if (depth <= 0) return this.random.oneIn(3) ? `(${this.variable()} = ${this.leaf()})` : this.leaf();
    const inner = this.below(depth);
    const arity = this.random.below(3);
    const updated: Maker = () => this.maybe(2, () => `(${inner()})`);
    const remote: Maker = () => this.pick('m:f', 'm:h', 'lists:reverse', 'erlang:now');
    const formatted: Maker = () => (this.random.oneIn(5) ? this.leaf() : `[${this.some(0, 2, inner)}]`);
    const branch: Maker = () => `${this.guard(1)} -> ${this.body(this.shallower(depth))}`;
    return this.choose(
      () => `(${this.pattern(2)} = ${inner()})`,
      () => `(${this.variable()} = ${inner()})`,
      () => this.sequence(depth),
      () => `(${inner()} ${this.pick(...OPERATORS)} ${inner()})`,
      () => `${this.choose(this.local, this.local, this.variable, remote)}(${this.some(0, 2, inner)})`,
      () => `io:format(${this.pick(...FORMATS)}, ${formatted()})`,
      () => `case ${inner()} of ${this.clauses(this.shallower(depth))} end`,
      () => `if ${this.some(1, 2, branch, '; ')} end`,
      () => this.receive(depth),
      () => this.try(depth),
      () => `(catch ${inner()})`,
      () => this.fun(depth, arity),
      () => `fun ${this.maybe(3, () => `${this.pick('m', 'A')}:`)}${this.local()}/${arity}`,
      () => this.comprehension(depth),
      () => updated() + this.recordOf(inner),
      () => `(${inner()})#${this.record()}.${this.field()}`,
      () => `${updated()}#{${this.some(0, 2, () => `${inner()} ${this.pick('=>', '=>', ':=')} ${inner()}`)}}`,
      () => this.binaryOf(1, 2, () => `(${inner()})`),
      ...this.since(27, () => this.maybeBlock(depth)),
    );
  }

  private below(depth: number): Maker {
    return () => this.expression(this.shallower(depth));
  }

  private body(depth: number): string {
    return this.some(1, 3, () => this.expression(depth), ',\n    ');
  }

  private sequence(depth: number): string {
    const inner = this.below(depth);
    return this.choose(
      () => `{${this.some(0, 3, inner)}}`,
      () => `[${inner()} | ${inner()}]`,
      () => `begin ${this.body(this.shallower(depth))} end`,
    );
  }

  private receive(depth: number): string {
    const after: Maker = () => ` after ${this.below(depth)()} -> ${this.body(this.shallower(depth))}`;
    return `receive ${this.clauses(this.shallower(depth))}${this.maybe(2, after)} end`;
  }

  private try(depth: number): string {
    const handler: Maker = () =>
      this.choose(
        () => this.pattern(1),
        () => `${this.variable()}:${this.pattern(1)}`,
        () => `_:${this.pattern(1)}:${this.variable()}`,
      );
    const body = this.body(this.shallower(depth));
    const of = this.maybe(2, () => ` of ${this.clauses(this.shallower(depth))}`);
    const handlers = this.clauses(this.shallower(depth), handler);
    return `try ${body}${of} catch ${handlers}${this.maybe(3, () => ` after ${this.below(depth)()}`)} end`;
  }

  private fun(depth: number, arity: number): string {
    const name = this.maybe(3, () => this.pick('A', 'F', '_E'));
    return `fun ${this.clauses(this.shallower(depth), () => name + this.parameters(arity))} end`;
  }

  private maybeBlock(depth: number): string {
    const step: Maker = () => this.maybe(2, () => `${this.pattern(1)} ?= `) + this.below(depth)();
    const otherwise: Maker = () => ` else ${this.clauses(this.shallower(depth))}`;
    return `maybe ${this.some(1, 3, step)}${this.maybe(2, otherwise)} end`;
  }

  private comprehension(depth: number): string {
    const inner = this.below(depth);
    const qualifiers: Maker = () => this.qualifiers(this.shallower(depth));
    return this.choose(
      () => `[${inner()} || ${qualifiers()}]`,
      () => `<< <<(${inner()})>> || ${qualifiers()} >>`,
      ...this.since(26, () => `#{${inner()} => ${inner()} || ${qualifiers()}}`),
      ...this.since(29, () => `[${inner()}, ${inner()} || ${qualifiers()}]`),
    );
  }

  private qualifiers(depth: number): string {
    const source: Maker = () => this.expression(depth);
    const strict: Maker = () => (this.release >= 28 && this.random.oneIn(4) ? ':' : '');
    const fromList: Maker = () => `${this.pattern(1)} <${strict()}- ${source()}`;
    const generator: Maker = () =>
      this.choose(
        fromList,
        fromList,
        () => `${this.binaryOf(1, 2, this.leaf)} <${strict()}= ${source()}`,
        ...this.since(26, () => `${this.leaf()} := ${fromList()}`),
      );
    const zip = this.since(28, () => `${generator()} && ${generator()}`);
    return this.some(1, 3, () =>
      this.choose(generator, generator, generator, ...zip, () => this.guard(1), source),
    );
  }
}
