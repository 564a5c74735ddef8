import type { QualifiedName, Release } from '@erlint/otp';
import {
  atom,
  binaryOf,
  boolean,
  construct,
  integer,
  isAtom,
  list,
  listElements,
  updateMap,
  type BinaryOperation,
  type Call,
  type Expression,
  type Node,
  type RecordAccess,
  type RecordExpression,
  type RecordUpdate,
  type Term,
  type Variable,
} from '@erlint/syntax';
import type { CallTarget } from '../model.js';
import type { RecordInfo } from '../record-facts.js';
import { carried } from './carried.js';
import { Choices } from './choices.js';
import { callOnConstants, EVALUATED_NAMES, isEvaluated } from './constant-calls.js';
import { matchShape } from './match-shape.js';
import { PatternShapes } from './pattern-shapes.js';
import { indexOfField, slotsOf, tupleRecord } from './record-slots.js';
import { resultOf, TYPED_NAMES } from './result-types.js';
import {
  ANY,
  constant,
  isUnknownMacro,
  listOf,
  NIL,
  NONE,
  ofType,
  partsOf,
  termIn,
  tupleOf,
  typeOf,
  type Shape,
} from './shape.js';
import type { VariableSources } from './variable-sources.js';

export interface ShapeSetting {
  readonly release: Release;
  readonly records: ReadonlyMap<string, RecordInfo>;
  readonly resolveCall: (node: Node) => CallTarget | undefined;
  readonly sources: () => VariableSources;
}

/** A wider segment is not worth building to learn that it is a constant. */
const MAX_SEGMENT_SIZE = 256n;
/** Of a longer constant before `++`, only the type is kept. */
const MAX_SPELLED_PREFIX = 4;
const UNDEFINED = constant(atom('undefined'));
const [LIST, MAP, BINARY, FUN] = [ofType('list'), ofType('map'), ofType('binary'), ofType('fun')];

const KNOWN_NAMES = new Set([...EVALUATED_NAMES, ...TYPED_NAMES, 'record_info']);

/** False for most calls, of which nothing is known whatever they resolve to. */
export function mayBeKnown(node: Expression): boolean {
  if (node.type !== 'call') return true;
  const name = node.callee.type === 'remote' ? node.callee.name : node.callee;
  return name.type === 'atom' && KNOWN_NAMES.has(name.value);
}

/** What is known of the values of expressions. */
export class ExpressionShapes {
  readonly patterns: PatternShapes;
  readonly choices: Choices;
  /** Of bindings, and of the nodes that nest deeply. */
  private readonly known = new Map<Node, Shape>();

  constructor(private readonly setting: ShapeSetting) {
    this.patterns = new PatternShapes(setting.records, (node) => this.of(node));
    this.choices = new Choices((node) => this.of(node), this.patterns, setting.sources);
  }

  of(node: Expression): Shape {
    switch (node.type) {
      case 'var':
        return this.variable(node);
      case 'atom':
        return isUnknownMacro(node) ? ANY : constant(atom(node.value));
      case 'tuple':
        return tupleOf(node.elements.map(this.part));
      case 'list':
        return listOf(node.elements.map(this.part), node.tail ? this.part(node.tail) : NIL);
      case 'call':
        return mayBeKnown(node) ? this.call(node) : ANY;
      case 'unaryOp':
        return this.apply({ module: 'erlang', name: node.operator, arity: 1 }, [node.operand]);
      case 'binaryOp':
        if (node.left.type !== 'binaryOp' && node.right.type !== 'binaryOp') return this.operation(node);
        return this.remembered(node, () => this.operation(node));
      case 'match':
        return this.choices.ofMatch(node);
      case 'case':
      case 'if':
        return this.remembered(node, () => this.choices.ofBranches(node));
      case 'block':
        return this.choices.ofBody(node.body);
      case 'catch':
        return constantOr(this.termOf(node.expression), ANY);
      case 'record':
        return this.record(node);
      case 'recordAccess':
      case 'recordUpdate':
        return node.base.type === 'var'
          ? this.fromRecord(node)
          : this.remembered(node, () => this.fromRecord(node));
      case 'recordIndex':
        return this.patterns.of(node);
      case 'mapUpdate': {
        const base = this.part(node.base);
        if (base.kind !== 'constant') return MAP;
        return base.term.type === 'map'
          ? constantOr(updateMap(base.term, node.fields, this.termOf), MAP)
          : NONE;
      }
      case 'fun':
        return { kind: 'type', type: 'fun', arity: node.clauses[0]?.patterns.length ?? 0 };
      case 'localFun':
        return { kind: 'type', type: 'fun', arity: node.arity };
      case 'listComprehension':
        return LIST;
      case 'mapComprehension':
        return MAP;
      case 'binaryComprehension':
        return BINARY;
      case 'binary':
        return this.binary(node);
      default:
        return constantOr(
          construct(node, this.termOf),
          node.type === 'map' ? MAP : node.type === 'remoteFun' ? FUN : ANY,
        );
    }
  }

  /** An operand that raises tells nothing about the code around it, which is never reached. */
  private readonly part = (node: Expression): Shape => {
    const shape = this.of(node);
    return shape.kind === 'none' ? ANY : shape;
  };

  private readonly termOf = (node: Expression): Term | undefined => termIn(this.of(node));

  private readonly isUnknownVariable = (node: Expression): boolean =>
    node.type === 'var' && this.variable(node).kind !== 'constant';

  private remembered(node: Node, workOut: () => Shape): Shape {
    let shape = this.known.get(node);
    if (shape === undefined) this.known.set(node, (shape = workOut()));
    return shape;
  }

  private variable(node: Variable): Shape {
    const source = this.setting.sources().of(node);
    if (source === undefined) return ANY;
    const { binder, pattern, value } = source;
    if (!this.known.has(binder)) {
      this.known.set(binder, ANY);
      this.patterns.distribute(pattern, this.part(value), (variable, shape) => {
        this.known.set(variable, carried(shape));
      });
    }
    return this.known.get(binder) ?? ANY;
  }

  private binary(node: Extract<Expression, { type: 'binary' }>): Shape {
    const [only, second] = node.segments;
    if (only?.value.type === 'string' && !second && !only.size && only.specifiers.length === 0) {
      return constant(
        binaryOf(Uint8Array.from(only.value.value, (character) => character.codePointAt(0) ?? 0)),
      );
    }
    if (node.segments.some(({ value }) => this.isUnknownVariable(value))) return BINARY;
    const isWide = ({ size }: { readonly size: Expression | undefined }): boolean => {
      const bits = size && this.termOf(size);
      return bits?.type === 'integer' && bits.value > MAX_SEGMENT_SIZE;
    };
    return node.segments.some(isWide) ? BINARY : constantOr(construct(node, this.termOf), BINARY);
  }

  private call(node: Call): Shape {
    const target = this.setting.resolveCall(node);
    const [subject, tag] = node.args;
    if (target === undefined) return ANY;
    if (target.via === 'local') return target.name === 'record_info' ? this.recordInfo(subject, tag) : ANY;
    const isRecordTest = target.module === 'erlang' && target.name === 'is_record' && target.arity === 2;
    if (!isRecordTest || !subject || tag?.type !== 'atom') return this.apply(target, node.args);
    const [record, value] = [this.setting.records.get(tag.value), this.part(subject)];
    if (record?.definition.native !== false || value.kind !== 'constant') return ofType('boolean');
    return constant(boolean(matchShape(anyOf(record), value) === true));
  }

  private recordInfo(question: Expression | undefined, name: Expression | undefined): Shape {
    const fields = name?.type === 'atom' ? this.setting.records.get(name.value)?.fields : undefined;
    if (!fields || question?.type !== 'atom') return ANY;
    return constant(
      question.value === 'size' ? integer(fields.size + 1) : list([...fields.keys()].map(atom)),
    );
  }

  private apply(target: QualifiedName, args: readonly Expression[]): Shape {
    // A variable is quick to ask about, and a literal beside it may be large.
    if (args.some(this.isUnknownVariable)) return resultOf(target, this.setting.release);
    const terms: Term[] = [];
    for (const arg of args) {
      const term = this.termOf(arg);
      if (term === undefined) return resultOf(target, this.setting.release);
      terms.push(term);
    }
    const result = isEvaluated(target) ? callOnConstants(target, terms) : ANY;
    return result === ANY ? resultOf(target, this.setting.release) : result;
  }

  private operation({ operator, left, right }: BinaryOperation): Shape {
    if (operator !== 'andalso' && operator !== 'orelse') {
      const result = this.apply({ module: 'erlang', name: operator, arity: 2 }, [left, right]);
      return operator === '++' && result === ANY ? this.appended(left, right) : result;
    }
    const first = this.part(left);
    if (first.kind !== 'constant') return typeOf(this.part(right)) === 'boolean' ? ofType('boolean') : ANY;
    if (!isAtom(first.term, 'true', 'false')) return NONE;
    return isAtom(first.term, 'true') === (operator === 'orelse') ? first : this.of(right);
  }

  private appended(left: Expression, right: Expression): Shape {
    const prefix = this.termOf(left);
    const elements = prefix && listElements(prefix);
    if (elements)
      return elements.length <= MAX_SPELLED_PREFIX ? listOf(elements.map(constant), this.part(right)) : LIST;
    return left.type === 'list' && !left.tail ? listOf(left.elements.map(this.part), this.part(right)) : ANY;
  }

  private record(node: RecordExpression): Shape {
    const record = tupleRecord(node, this.setting.records);
    const slots = record && slotsOf(node, record);
    if (!record || !slots) return ANY;
    const fields = [...record.fields.values()].map(({ definition, flawedDefault }, index) => {
      const value = slots[index] ?? definition.default;
      if (value === undefined) return UNDEFINED;
      return flawedDefault && slots[index] === undefined ? ANY : this.part(value);
    });
    return tupleOf([constant(atom(record.name)), ...fields]);
  }

  private fromRecord(node: RecordAccess | RecordUpdate): Shape {
    const record = tupleRecord(node, this.setting.records);
    if (record === undefined) return ANY;
    const base = this.part(node.base);
    const fits = base.kind === 'type' || base.kind === 'any' ? undefined : matchShape(anyOf(record), base);
    if (fits === false) return NONE;
    const parts = (fits && partsOf(base)?.parts) || [];
    if (node.type === 'recordAccess' && !fits) return ANY;
    if (node.type === 'recordAccess') return parts[(indexOfField(node.field.value, record) ?? 0) - 1] ?? ANY;
    const slots = fits && base.kind === 'constant' ? slotsOf(node, record) : undefined;
    const updated =
      slots &&
      tupleOf(parts.map((part, index) => (slots[index - 1] ? this.part(slots[index - 1] ?? node) : part)));
    return updated?.kind === 'constant' ? updated : ofType('tuple');
  }
}

function constantOr(term: Term | undefined, otherwise: Shape): Shape {
  return term ? constant(term) : otherwise;
}

function anyOf({ name, fields }: RecordInfo): Shape {
  return tupleOf([constant(atom(name)), ...Array.from(fields, () => ANY)]);
}
