import type { Expression, Match, ModuleContext, Node, QualifiedName } from '@erlint/sdk';
import { functionOf, operandsOf, purityOf, type Operation } from './calls.js';
import { placeOfUpdate } from './record-updates.js';
import { constantOf, neverReturns } from './shapes.js';
import { Variables } from './variables.js';

/** Work whose result nothing uses. */
export type Wasted = {
  readonly node: Node;
  /** Whether it shows only once the code around it has been simplified. */
  readonly isIndirect: boolean;
} & ({ readonly kind: 'term' } | { readonly kind: 'noEffect' | 'result'; readonly target: QualifiedName });

const SET_ELEMENT = { module: 'erlang', name: 'setelement', arity: 3 };
const MAKE_FUN = { module: 'erlang', name: 'make_fun', arity: 3 };
/** The compiler turns `[a, b, c, d] ++ X` into cells. */
const MAX_INLINED_PREFIX = 4;
/** The first release that builds a dropped map all the same, and so still uses its parts. */
const KEEPS_MAPS_FROM = 26;

/** Follows values that go nowhere back to the code that makes them, through one function at a time. */
export class Waste {
  private found: Wasted[] = [];
  private readonly variables: Variables;

  constructor(private readonly context: ModuleContext) {
    this.variables = new Variables(context.model);
  }

  /** An expression before a comma. */
  addStatement(node: Expression): void {
    if (node.type !== 'match') this.drop(node, false);
    else if (node.left.type !== 'var') return;
    else if (!this.variables.isUnused(node.left)) this.variables.define(node);
    else if (node.right.type === 'match' || this.isPassedOn(node.right)) this.discard(node.right);
    else this.drop(node.right, true);
  }

  /** Code that is left out, and with it the uses of variables. */
  remove(node: Node): void {
    this.variables.forget(node);
  }

  /** What was found since the last call. */
  take(): readonly Wasted[] {
    for (let match = this.variables.nextIdle(); match; match = this.variables.nextIdle())
      this.discard(match.right);
    const { found } = this;
    this.found = [];
    return found;
  }

  /** A value whose only use has gone. A tuple or a list then goes without a word, and leaves its parts. */
  readonly discard = (node: Expression): void => {
    if (constantOf(node, this.context.model)) return;
    const parts = this.partsOfData(node);
    const last = node.type === 'block' ? node.body.at(-1) : undefined;
    if (parts) parts.forEach(this.discard);
    else if (last) this.discard(last);
    else this.drop(node, true);
  };

  private isPassedOn(node: Expression): boolean {
    return node.type === 'var' || constantOf(node, this.context.model) !== undefined;
  }

  private drop(node: Expression, isIndirect: boolean): void {
    const { model, release } = this.context;
    const term = (place: Node = node): void =>
      void this.found.push({ kind: 'term', node: place, isIndirect });
    switch (node.type) {
      case 'var':
        this.remove(node);
        return;
      case 'call':
      case 'unaryOp':
      case 'binaryOp':
        this.dropOperation(node, isIndirect);
        return;
      case 'integer':
      case 'float':
      case 'char':
      case 'string':
      case 'recordIndex':
      case 'list':
      case 'tuple':
      case 'record':
        if (this.isWorthAWord(node)) term();
        this.partsOfData(node)?.forEach(this.discard);
        return;
      case 'map':
      case 'mapUpdate':
        if (neverReturns(node, model) || (node.type === 'mapUpdate' && node.fields.length === 0)) return;
        term();
        if (release.number < KEEPS_MAPS_FROM)
          for (const { key, value } of node.fields) [key, value].forEach(this.discard);
        return;
      case 'binary':
        term();
        return;
      case 'fun':
        term();
        this.remove(node);
        return;
      case 'remoteFun':
        if (!isIndirect || !constantOf(node, model))
          this.found.push({ kind: 'result', node, isIndirect, target: MAKE_FUN });
        if (constantOf(node, model)) term();
        return;
      case 'recordUpdate': {
        const place = neverReturns(node, model) ? undefined : placeOfUpdate(node, this.context);
        const isConstant = constantOf(node, model) !== undefined;
        if (place && (place === node.base || isConstant)) term(place);
        if (place === node.base) for (const { value } of node.fields) this.discard(value);
        else if (place && !(isIndirect && isConstant))
          this.found.push({ kind: 'result', node: place, isIndirect, target: SET_ELEMENT });
        return;
      }
      case 'match':
        this.dropMatch(node);
        return;
      default:
        if (this.variables.leave(node)) return;
        for (const result of resultsOf(node)) this.drop(result, isIndirect);
    }
  }

  private dropMatch(node: Match): void {
    if (node.left.type === 'var' && this.variables.isUnused(node.left)) this.discard(node.right);
  }

  private dropOperation(node: Operation, isIndirect: boolean): void {
    const target = functionOf(node, this.context);
    const purity = target && purityOf(target);
    if (!target || !purity) {
      if (node.type === 'binaryOp' && !target) this.drop(node.right, isIndirect);
      // A fun that is called on the spot is inlined.
      if (node.type === 'call' && node.callee.type === 'fun')
        for (const one of lastOf(node.callee.clauses)) this.drop(one, true);
      return;
    }
    const [left, right] = operandsOf(node);
    if (node.type === 'binaryOp' && node.operator === '++' && left?.type === 'listComprehension') {
      this.drop(left, isIndirect);
      return;
    }
    // `not (A < B)` becomes `A >= B`, in another place.
    if (target.name === 'not' && left && left.type !== 'var' && left.type !== 'call') return;
    const isConstant = constantOf(node, this.context.model) !== undefined;
    const parts = this.partsOfData(node);
    if (!isIndirect || !(isConstant || parts))
      this.found.push({ kind: purity === 'pure' ? 'result' : 'noEffect', node, isIndirect, target });
    if (purity === 'harmless' && !(isIndirect && isConstant)) operandsOf(node).forEach(this.discard);
    else if (isConstant ? this.isWorthAWord(node) : parts && right) {
      const place = isConstant || (left && constantOf(left, this.context.model)) ? node : (left ?? node);
      this.found.push({ kind: 'term', node: place, isIndirect: true });
      parts?.forEach(this.discard);
    }
  }

  /** An atom or `[]` is how a branch says that it has nothing to give. */
  private isWorthAWord(node: Expression): boolean {
    const shape = this.context.model.shapeOf(node);
    if (shape.kind !== 'constant') return shape.kind !== 'any' && shape.kind !== 'opaque';
    const { term } = shape;
    if (term.type === 'list') return term.elements.length > 0;
    return term.type === 'string' ? term.value !== '' : term.type !== 'atom';
  }

  /** The parts of what the compiler builds as a tuple or as cells. */
  private partsOfData(node: Expression): readonly Expression[] | undefined {
    if (node.type === 'tuple') return node.elements;
    if (node.type === 'list') return node.tail ? [...node.elements, node.tail] : node.elements;
    if (node.type === 'record') return node.fields.map(({ value }) => value);
    if (node.type !== 'binaryOp' || node.operator !== '++') return undefined;
    const prefix = constantOf(node.left, this.context.model);
    const length =
      prefix?.type === 'string'
        ? prefix.value.length
        : prefix?.type === 'list'
          ? prefix.elements.length
          : Infinity;
    const isCells = prefix ? length <= MAX_INLINED_PREFIX : node.left.type === 'list' && !node.left.tail;
    return isCells ? [node.left, node.right] : undefined;
  }
}

/** The parts that give a construct its value. The compiler does not look into `try` or `catch` for them. */
function resultsOf(node: Expression): readonly Expression[] {
  switch (node.type) {
    case 'block':
      return node.body.slice(-1);
    case 'if':
    case 'case':
      return lastOf(node.clauses);
    case 'receive':
      return [...lastOf(node.clauses), ...node.after.slice(-1)];
    case 'maybe':
      return lastOf([node, ...(node.else?.clauses ?? [])]);
    case 'listComprehension':
      return node.templates;
    default:
      return [];
  }
}

function lastOf(clauses: readonly { readonly body: readonly Expression[] }[]): Expression[] {
  return clauses.flatMap(({ body }) => body.slice(-1));
}
