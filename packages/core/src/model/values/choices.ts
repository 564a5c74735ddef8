import {
  forEachChild,
  isAtom,
  termsEqual,
  type Case,
  type CatchClause,
  type Clause,
  type Expression,
  type If,
  type Match,
  type Node,
} from '@erlint/syntax';
import { matchShape } from './match-shape.js';
import type { PatternShapes } from './pattern-shapes.js';
import { ANY, commonType, NONE, ofType, termIn, typeOf, type Shape } from './shape.js';
import type { VariableSources } from './variable-sources.js';

/** Which way a match or a list of clauses goes, and so what it gives. */
export class Choices {
  constructor(
    private readonly shapeOf: (node: Expression) => Shape,
    private readonly patterns: PatternShapes,
    private readonly sources: () => VariableSources,
  ) {}

  /** Whether the conditions of a clause or a pattern hold, if each of them is a constant. */
  conditionsHold(node: Clause | CatchClause | Expression): boolean | undefined {
    if (node.type === 'var' && !this.sources().compares(node)) return true;
    const isClause = node.type === 'clause' || node.type === 'catchClause';
    let holds = !isClause || node.guards.length === 0;
    for (const tests of isClause ? node.guards : []) {
      let passes = true;
      for (const test of tests) {
        // As a whole test, `float(X)` asks for the type.
        const isOldTest =
          test.type === 'call' && test.callee.type === 'atom' && test.callee.value === 'float';
        const term = isOldTest ? undefined : termIn(this.shapeOf(test));
        if (term === undefined) return undefined;
        passes &&= isAtom(term, 'true');
      }
      holds ||= passes;
    }
    for (const sides of this.comparisonsIn(isClause ? patternsOf(node) : [node])) {
      const [expected, given] = sides.map(termIn);
      if (expected === undefined || given === undefined) return undefined;
      holds &&= termsEqual(expected, given);
    }
    return holds;
  }

  ofMatch({ left, right }: Match): Shape {
    const value = this.shapeOf(right);
    if (value.kind === 'none') return value;
    if (left.type !== 'var' && isBuilt(value) && matchShape(this.patterns.of(left), value) === false)
      return NONE;
    return value.kind === 'constant' && this.conditionsHold(left) === false ? NONE : value;
  }

  ofBody(body: readonly Expression[]): Shape {
    const last = body.at(-1);
    return last ? this.shapeOf(last) : ANY;
  }

  ofBranches(node: Case | If): Shape {
    const subject = node.type === 'case' ? this.shapeOf(node.subject) : ANY;
    if (subject.kind === 'none' && !subject.reason) return subject;
    const open: Clause[] = [];
    for (const clause of node.clauses) {
      const [pattern] = clause.patterns;
      const isDecidable = pattern !== undefined && (pattern.type === 'var' || isBuilt(subject));
      const fits = isDecidable ? matchShape(this.patterns.of(pattern), subject) : pattern ? undefined : true;
      const holds =
        fits !== false &&
        (fits === undefined && clause.guards.length === 0 ? undefined : this.conditionsHold(clause));
      if (holds === false) continue;
      open.push(clause);
      if (fits === undefined || holds === undefined) continue;
      // Only what stands alone in the one clause that is taken is the value of the whole in every release.
      const isSettled =
        open.length === 1 &&
        clause.body.length === 1 &&
        (node.type === 'if' || subject.kind === 'constant' || node.subject.type === 'var');
      if (isSettled) return this.ofBody(clause.body);
      break;
    }
    return open.length === 0 ? NONE : this.typeOfAll(open);
  }

  private typeOfAll(clauses: readonly Clause[]): Shape {
    let common: ReturnType<typeof typeOf>;
    for (const { body } of clauses) {
      const shape = this.ofBody(body);
      if (shape.kind === 'none') continue;
      const type = typeOf(shape);
      common = type && commonType(common ?? type, type);
      if (common === undefined) return ANY;
    }
    return common ? ofType(common) : ANY;
  }

  /** The two sides of each comparison that a variable in the patterns stands for. */
  private comparisonsIn(patterns: readonly Expression[]): Shape[][] {
    const found: Shape[][] = [];
    const byName = new Map<string, Expression>();
    const visit = (node: Node): void => {
      if (node.type === 'segment' || node.type === 'mapField') {
        visit(node.value);
      } else if (node.type !== 'var') {
        forEachChild(node, visit);
      } else if (node.name !== '_') {
        const twin = byName.get(node.name);
        if (this.sources().compares(node)) found.push([this.shapeOf(node), this.comparedWith(node)]);
        else if (twin) found.push([this.shapeOf(twin), this.shapeOf(node)]);
        else byName.set(node.name, node);
      }
    };
    patterns.forEach(visit);
    return found;
  }

  private comparedWith(variable: Expression): Shape {
    const matched = this.sources().comparedBy(variable);
    let found = ANY;
    if (matched === undefined) return found;
    this.patterns.distribute(matched.pattern, this.shapeOf(matched.value), (node, shape) => {
      if (node === variable) found = shape;
    });
    return found;
  }
}

function patternsOf(clause: Clause | CatchClause): readonly Expression[] {
  if (clause.type === 'clause') return clause.patterns;
  return [clause.class, clause.reason, clause.stacktrace].filter((part) => part !== undefined);
}

function isBuilt({ kind }: Shape): boolean {
  return kind === 'constant' || kind === 'tuple' || kind === 'cons';
}
