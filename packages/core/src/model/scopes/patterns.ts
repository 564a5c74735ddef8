import type { Binary, Expression, MapExpression, RecordExpression, Variable } from '@erlint/syntax';
import { isConstantPattern, isStringPrefix, isTypedStringSegment } from '../pattern-syntax.js';
import type { Binding, VariableState } from '../variable-facts.js';
import type { Analysis } from './analysis.js';
import {
  BOUND,
  keepEarlier,
  keepWorse,
  merge,
  markRepeated,
  type Changes,
  type OpenBinding,
} from './changes.js';
import { guardExpression } from './guards.js';
import { isFieldExamined, noteRecordUse, touchedByBadField } from './record-uses.js';

/** Patterns whose variables join those in scope, so that a known name is compared rather than bound. */
export function matchPatterns(
  analysis: Analysis,
  patterns: readonly Expression[],
  origin: Binding['origin'],
): Changes {
  const walk = new PatternWalk(analysis, analysis.inRecordDefault ? 'recordDefault' : origin, false);
  const fresh = walk.run(patterns);
  return merge(walk.reads, fresh, keepEarlier);
}

/** The patterns of a fun or a generator, whose variables are always new. */
export function shadowingPatterns(
  analysis: Analysis,
  patterns: readonly Expression[],
  origin: Binding['origin'],
): { reads: Changes; fresh: Changes } {
  const walk = new PatternWalk(analysis, origin, true);
  const fresh = walk.run(patterns);
  for (const { bindings } of fresh?.values() ?? []) {
    noteShadowing(
      analysis,
      bindings.reduce((first, other) => (other.node.at < first.node.at ? other : first)),
    );
  }
  return { reads: walk.reads, fresh };
}

export function noteShadowing({ variables }: Analysis, binding: OpenBinding): void {
  const hidden = variables.scope.get(binding.name);
  if (hidden !== undefined && hidden.state.kind !== 'unsafe') binding.shadows = hidden.bindings;
}

class PatternWalk {
  /** What the patterns teach about variables that they do not bind. */
  reads: Changes;
  /** Where the variables of these patterns start among all bindings. */
  private readonly first: number;
  private lost: Set<OpenBinding> | undefined;

  constructor(
    private readonly analysis: Analysis,
    private readonly origin: Binding['origin'],
    private readonly shadowing: boolean,
  ) {
    this.first = analysis.variables.bindings.length;
  }

  /** Returns the variables that the patterns bind. */
  run(patterns: readonly Expression[]): Changes {
    for (const pattern of patterns) this.pattern(pattern);
    return this.boundSince(this.first);
  }

  private pattern(node: Expression): void {
    switch (node.type) {
      case 'var':
        this.variable(node);
        return;
      case 'atom':
      case 'integer':
      case 'float':
      case 'char':
      case 'string':
        return;
      case 'tuple':
        for (const element of node.elements) this.pattern(element);
        return;
      case 'list':
        for (const element of node.elements) this.pattern(element);
        if (node.tail !== undefined) this.pattern(node.tail);
        return;
      case 'match':
        this.pattern(node.left);
        this.pattern(node.right);
        return;
      case 'map':
        this.map(node);
        return;
      case 'record':
        this.record(node);
        return;
      case 'recordIndex':
        noteRecordUse(this.analysis, node, 'pattern');
        return;
      case 'binary':
        this.binary(node);
        return;
      default:
        if (node.type === 'binaryOp' && node.operator === '++' && isStringPrefix(node.left))
          this.pattern(node.right);
        else if (isConstantPattern(node)) this.analysis.skipInside(node);
        else this.analysis.reject(node);
    }
  }

  /** Returns the binding, if the variable is new. */
  private variable(node: Variable): OpenBinding | undefined {
    if (node.name === '_') return undefined;
    const { variables } = this.analysis;
    const known = this.shadowing ? undefined : variables.scope.get(node.name);
    if (known !== undefined) {
      this.read(variables.read(node, 'pattern', known));
      return undefined;
    }
    if (this.origin === 'recordDefault') this.analysis.noteFlaw();
    return variables.bind(node, node.name, this.origin);
  }

  private read(changes: Changes): void {
    this.reads = merge(this.reads, changes, keepWorse);
  }

  private map(node: MapExpression): void {
    for (const field of node.fields) {
      if (field.operator === '=>') {
        this.analysis.reject(field);
      } else {
        this.read(guardExpression(this.analysis, field.key, 'mapKey'));
        this.pattern(field.value);
      }
    }
  }

  private record(node: RecordExpression): void {
    const { analysis } = this;
    const use = noteRecordUse(analysis, node, 'pattern');
    const { bindings } = analysis.variables;
    const before = bindings.length;
    node.fields.forEach((field, index) => {
      if (isFieldExamined(use, index)) {
        this.pattern(field.value);
      } else {
        analysis.reject(field);
        this.read(touchedByBadField(analysis, use, index));
        // At a bad field the compiler forgets what the fields before it have bound.
        this.boundSince(before)?.forEach((lost) => analysis.variables.use(lost));
        this.lost = new Set([...(this.lost ?? []), ...bindings.slice(before)]);
      }
    });
  }

  /** A segment sees the variables that the segments before it have bound. */
  private binary(node: Binary): void {
    const { analysis } = this;
    const { scope } = analysis.variables;
    const mark = scope.mark();
    const boundHere = new Set<string>();
    for (const segment of node.segments) {
      if (isTypedStringSegment(segment)) {
        analysis.noteFlaw();
        analysis.skip(segment);
        continue;
      }
      const binding = this.segmentValue(segment.value, boundHere);
      if (segment.size !== undefined) this.read(guardExpression(analysis, segment.size, 'segmentSize'));
      if (binding !== undefined) {
        boundHere.add(binding.name);
        scope.set(binding.name, { state: BOUND, bindings: [binding] });
      }
    }
    scope.rewind(mark);
  }

  private segmentValue(value: Expression, boundHere: ReadonlySet<string>): OpenBinding | undefined {
    if (value.type === 'var') {
      if (!boundHere.has(value.name)) return this.variable(value);
      this.analysis.variables.read(value, 'pattern');
    } else if (value.type !== 'string' && value.type !== 'integer' && value.type !== 'char') {
      if (!isConstantPattern(value)) this.analysis.noteFlaw();
      this.analysis.skip(value);
    }
    return undefined;
  }

  private boundSince(first: number): Changes {
    const { bindings } = this.analysis.variables;
    let byName: Map<string, { state: VariableState; bindings: OpenBinding[] }> | undefined;
    for (let index = first; index < bindings.length; index++) {
      const binding = bindings[index];
      if (binding === undefined || this.lost?.has(binding) === true) continue;
      byName ??= new Map();
      const namesakes = byName.get(binding.name)?.bindings;
      if (namesakes === undefined) {
        byName.set(binding.name, { state: BOUND, bindings: [binding] });
      } else {
        markRepeated([...namesakes.slice(-1), binding]);
        namesakes.push(binding);
      }
    }
    return byName;
  }
}
