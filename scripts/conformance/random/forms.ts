import { ExpressionWriter } from './expressions.js';
import type { Maker } from './patterns.js';
import type { Random } from './random.js';

const SIMPLE_TYPES = [
  'A',
  'B',
  '_',
  'ok',
  'integer()',
  't()',
  'u()',
  'v()',
  '1..8',
  '8..1',
  'dict:dict()',
  'dynamic()',
];
const TYPE_HEADS = ['t()', 'u(A)', 'u(_)', 'v()', 'iolist()'];

class ModuleWriter extends ExpressionWriter {
  module(): string {
    return [
      '-module(m).',
      '-export([f/1]).',
      '-record(r, {a, b = 1}).',
      this.release >= 29 ? '-record #n{a, b = 1}.' : '',
      this.some(0, 4, () => this.attribute(), '\n'),
      this.definition('f', 1),
      this.some(0, 1, () => this.definition(this.local(), this.random.below(3)), '\n'),
      '',
    ].join('\n');
  }

  private definition(name: string, arity: number): string {
    const depth = 1 + this.random.below(2) + this.random.below(2);
    return `${this.clauses(depth, () => name + this.parameters(arity))}.`;
  }

  private attribute(): string {
    const reference: Maker = () => `${this.local()}/${this.random.below(3)}`;
    const field: Maker = () =>
      this.field() +
      this.maybe(2, () => ` = ${this.expression(1)}`) +
      this.maybe(2, () => ` :: ${this.type(1)}`);
    const typeKind: Maker = () => this.pick('type', 'type', 'opaque', ...this.since(28, 'nominal'));
    const signatures: Maker = () => this.some(1, 2, () => this.signature(), '; ');
    return this.choose(
      () => `-record(${this.pick('s', 's', 'r')}, {${this.some(0, 2, field)}}).`,
      () => `-${typeKind()} ${this.pick(...TYPE_HEADS)} :: ${this.type(2)}.`,
      () => `-${this.pick('spec', 'spec', 'callback')} ${this.local()}${signatures()}.`,
      () =>
        `-${this.pick('export', 'export', 'nifs', 'optional_callbacks')}([${this.some(0, 2, reference)}]).`,
      () => `-export_type([${this.pick('t/0', 'u/1', 'v/0')}]).`,
      () => `-import(lists, [${this.some(1, 2, reference)}]).`,
      () =>
        `-compile({${this.pick('no_auto_import', 'inline', 'nowarn_unused_function')}, [${reference()}]}).`,
    );
  }

  private signature(): string {
    const constraint: Maker = () => ` when ${this.pick('A', 'B')} :: ${this.type(1)}`;
    return `(${this.some(0, 2, () => this.type(1))}) -> ${this.type(1)}${this.maybe(3, constraint)}`;
  }

  private type(depth: number): string {
    const simple: Maker = () => this.pick(...SIMPLE_TYPES);
    if (depth <= 0) return simple();
    const inner: Maker = () => this.type(this.shallower(depth));
    const container: Maker = () =>
      this.choose(
        () => `{${this.some(0, 2, inner)}}`,
        () => `[${inner()}]`,
        () => `u(${inner()})`,
        () => `#{${inner()} => ${inner()}}`,
      );
    return this.choose(
      simple,
      () => `${inner()} | ${inner()}`,
      container,
      () => `#${this.record()}{${this.some(0, 2, () => `${this.field()} :: ${inner()}`)}}`,
      () => `fun((${this.some(0, 2, inner)}) -> ${inner()})`,
      () => `<<_:${this.pick('8', 'a', '(1+2)', '-1')}>>`,
    );
  }
}

/** A module that parses, in which scopes, records, guards, bit syntax and types collide as people rarely let them. */
export function randomModule(random: Random, release: number): string {
  return new ModuleWriter(random, release).module();
}
