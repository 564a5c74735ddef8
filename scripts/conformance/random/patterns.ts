import type { Random } from './random.js';

export type Maker = () => string;

const VARIABLES = ['A', 'B', 'C', 'D', 'A', 'B', 'C', '_E', '_'];
const LITERALS = ['ok', 'a', '0', '1', '8', '-1', '0.0', '2.5', '"s"', '$c', '[]', 'true'];
const FIELDS = ['a', 'b', 'a', 'b', 'z'];
const FUNCTIONS = ['f', 'g', 'h', 'size', 'length', 'is_atom', 'reverse', 'min'];
const BIT_TYPES = ['binary', 'bits', 'integer', 'float', 'utf8', 'little', 'big', 'signed', 'unit:8', 'odd'];
const GUARD_OPERATORS = ['>', '=:=', '+', 'andalso', 'orelse', 'and', 'or', '++', '!'];
const GUARD_CALLS = ['is_atom', 'is_list', 'length', 'size', 'atom', 'float', 'f', 'erlang:hd', 'lists:last'];

/** Writes random patterns and guards. A few names are reused everywhere, so that they collide. */
export class PatternWriter {
  constructor(
    protected readonly random: Random,
    protected readonly release: number,
  ) {}

  protected pick(...words: string[]): string {
    return this.random.pick(words);
  }

  protected some(min: number, max: number, make: Maker, separator = ', '): string {
    return Array.from({ length: min + this.random.below(max - min + 1) }, () => make()).join(separator);
  }

  protected maybe(odds: number, make: Maker): string {
    return this.random.oneIn(odds) ? make() : '';
  }

  protected choose(...makers: Maker[]): string {
    return this.random.pick(makers)();
  }

  /** The choices, if the release has their syntax. */
  protected since<Choice>(first: number, ...choices: Choice[]): Choice[] {
    return this.release >= first ? choices : [];
  }

  protected shallower(depth: number): number {
    return depth - 1 - this.random.below(2);
  }

  protected readonly variable: Maker = () => this.pick(...VARIABLES);
  protected readonly local: Maker = () => this.pick(...FUNCTIONS);
  protected readonly field: Maker = () => this.pick(...FIELDS);
  protected readonly record: Maker = () => this.pick('r', 'r', 'r', 's', 'q', ...this.since(29, 'n', 'n'));
  protected readonly leaf: Maker = () => (this.random.oneIn(4) ? this.pick(...LITERALS) : this.variable());

  protected recordOf(value: Maker): string {
    const assignment: Maker = () => `${this.random.oneIn(8) ? '_' : this.field()} = ${value()}`;
    return `#${this.record()}{${this.some(0, 2, assignment)}}`;
  }

  protected binaryOf(min: number, max: number, value: Maker): string {
    const size: Maker = () =>
      this.choose(
        this.variable,
        () => this.pick('8', '16', '3', 'a'),
        () => `(${this.guard(1)})`,
      );
    const types: Maker = () => this.some(1, 2, () => this.pick(...BIT_TYPES), '-');
    const segment: Maker = () =>
      value() + this.maybe(2, () => `:${size()}`) + this.maybe(2, () => `/${types()}`);
    return `<<${this.some(min, max, segment)}>>`;
  }

  protected pattern(depth: number): string {
    if (depth <= 0) return this.leaf();
    const inner: Maker = () => this.pattern(this.shallower(depth));
    const association: Maker = () =>
      `${this.guard(this.random.below(2))} ${this.random.oneIn(12) ? '=>' : ':='} ${inner()}`;
    return this.choose(
      this.leaf,
      this.leaf,
      () => `{${this.some(0, 3, inner)}}`,
      () => `[${inner()} | ${inner()}]`,
      () => `(${inner()} = ${inner()})`,
      () => this.recordOf(inner),
      () => `#{${this.some(0, 2, association)}}`,
      () => this.binaryOf(0, 3, this.leaf),
      () =>
        this.choose(
          () => `"p" ++ ${inner()}`,
          () => `(${this.leaf()} + 1)`,
          () => `#${this.record()}.${this.field()}`,
        ),
    );
  }

  protected guard(depth: number): string {
    if (depth <= 0) return this.leaf();
    const inner: Maker = () => this.guard(this.shallower(depth));
    return this.choose(
      this.leaf,
      () => `(${inner()} ${this.pick(...GUARD_OPERATORS)} ${inner()})`,
      () => `${this.pick(...GUARD_CALLS)}(${inner()})`,
      () => `is_record(${inner()}, ${this.record()})`,
      () => `(${inner()})#${this.record()}.${this.field()}`,
      () =>
        this.choose(
          () => `{${this.some(0, 2, inner)}}`,
          () => this.recordOf(inner),
          () => `#{a => ${inner()}}`,
        ),
    );
  }
}
