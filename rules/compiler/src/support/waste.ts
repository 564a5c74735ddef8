import type { Expression, ModuleContext, Node, NodeOf, QualifiedName } from '@erlint/sdk';
import { isMistyped } from './binaries.js';
import { functionOf, operandsOf, purityOf, type Operation } from './calls.js';
import { isLeaf } from './choice.js';
import { isNative, placeOfUpdate } from './record-updates.js';
import { isWorthKeeping, lastOf, partsOfData, resultsOf, soleResultOf } from './results.js';
import { constantOf, neverReturns } from './shapes.js';
import { definitionsIn, Variables } from './variables.js';

/**
 * `direct` is a value that is dropped where it is made. An `indirect` one is found to be of no use only after the code
 * around it has been simplified, and by then its constants are worked out.
 */
export type Route = 'direct' | 'indirect';

/** Work whose result nothing uses: a call of `target`, or else the building of a term. */
export interface Wasted {
  readonly node: Node;
  readonly route: Route;
  readonly target?: QualifiedName | undefined;
}

const SET_ELEMENT = { module: 'erlang', name: 'setelement', arity: 3 };
const MAKE_FUN = { module: 'erlang', name: 'make_fun', arity: 3 };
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
    if (node.type !== 'match') {
      this.drop(node, 'direct');
    } else if (node.left.type === 'var') {
      if (this.variables.isUnused(node.left)) this.dropBound(node.right);
      else this.variables.define({ variable: node.left, value: node.right });
    } else {
      for (const definition of definitionsIn(node)) {
        if (this.variables.isUnused(definition.variable)) this.discard(definition.value);
        else this.variables.define(definition);
      }
    }
  }

  /** Code that is left out, and with it the uses of variables. */
  remove(node: Node): void {
    this.variables.forget(node);
  }

  /** A value whose only use has gone. A tuple or a list then goes without a word, and leaves its parts. */
  readonly discard = (node: Expression): void => {
    if (constantOf(node, this.context.model)) return;
    const sole = soleResultOf(node, this.context);
    const parts = sole ? [sole] : partsOfData(node, this.context.model);
    if (!parts) this.drop(node, 'indirect');
    else if (!this.variables.leave(node)) parts.forEach(this.discard);
  };

  /** What was found since the last call. */
  take(): readonly Wasted[] {
    const next = (): Expression | undefined => this.variables.nextIdle(this.mayBeWasted)?.value;
    for (let value = next(); value; value = next()) this.discard(value);
    const { found } = this;
    this.found = [];
    return found;
  }

  private readonly mayBeWasted = (node: Expression): boolean => {
    const target = node.type === 'call' ? functionOf(node, this.context) : undefined;
    return (
      node.type !== 'call' ||
      node.callee.type === 'fun' ||
      (target !== undefined && purityOf(target) !== undefined)
    );
  };

  /** The value of a variable that is never mentioned. */
  private dropBound(node: Expression): void {
    const isPassedOn = node.type === 'match' || constantOf(node, this.context.model) !== undefined;
    if (isPassedOn || (node.type !== 'block' && soleResultOf(node, this.context))) this.discard(node);
    else if (node.type === 'block') for (const last of lastOf([node])) this.dropBound(last);
    else this.drop(node, 'indirect');
  }

  private drop(node: Expression, route: Route): void {
    const { model, release } = this.context;
    switch (node.type) {
      case 'var':
        this.remove(node);
        return;
      case 'call':
      case 'unaryOp':
      case 'binaryOp':
        this.dropOperation(node, route);
        return;
      case 'integer':
      case 'float':
      case 'char':
      case 'string':
      case 'recordIndex':
      case 'list':
      case 'tuple':
      case 'record':
        if (isWorthKeeping(node, model) || isNative(node, model)) this.found.push({ node, route });
        if (!isNative(node, model)) partsOfData(node, model)?.forEach(this.discard);
        return;
      case 'map':
      case 'mapUpdate':
        if (neverReturns(node, model) || (node.type === 'mapUpdate' && node.fields.length === 0)) return;
        this.found.push({ node, route });
        if (release.number >= KEEPS_MAPS_FROM) return;
        node.fields.flatMap(({ key, value }) => [key, value]).forEach(this.discard);
        return;
      case 'binary':
        if (!node.segments.some((segment) => isMistyped(segment, model))) this.found.push({ node, route });
        return;
      case 'fun':
        this.found.push({ node, route });
        this.remove(node);
        return;
      case 'remoteFun':
        this.addCall(node, route, MAKE_FUN);
        return;
      case 'recordUpdate':
        this.dropUpdate(node, route);
        return;
      case 'match':
        if (node.left.type === 'var' && this.variables.isUnused(node.left)) this.discard(node.right);
        return;
      case 'listComprehension':
        for (const template of node.templates)
          this.drop(template, isPlainData(template) ? route : 'indirect');
        return;
      default:
        this.dropResults(node, route);
    }
  }

  private dropResults(node: Expression, route: Route): void {
    const results = resultsOf(node);
    if (results.length === 0 || this.variables.leave(node)) return;
    for (const result of results) this.drop(result, route);
  }

  private addCall(node: Expression, route: Route, target: QualifiedName, place: Node = node): void {
    const { model } = this.context;
    if (route === 'direct' || !constantOf(node, model)) this.found.push({ node: place, route, target });
    else if (isWorthKeeping(node, model)) this.found.push({ node: place, route });
  }

  private dropUpdate(node: NodeOf<'recordUpdate'>, route: Route): void {
    const { model } = this.context;
    if (isNative(node, model) && node.fields.length > 0 && !constantOf(node.base, model)) {
      this.found.push({ node: node.base, route });
    }
    const place = neverReturns(node, model) ? undefined : placeOfUpdate(node, this.context);
    if (place !== node.base) {
      if (place) this.addCall(node, route, SET_ELEMENT, place);
      return;
    }
    if (route === 'direct') this.found.push({ node: place, route });
    for (const { value } of node.fields) this.discard(value);
  }

  private dropOperation(node: Operation, route: Route): void {
    const { model } = this.context;
    const target = functionOf(node, this.context);
    const purity = target && purityOf(target);
    if (!target || !purity) {
      this.dropOtherCall(node, route);
      return;
    }
    const operands = operandsOf(node);
    const [first] = operands;
    const cells = constantOf(node, model) ? undefined : partsOfData(node, model);
    // `not (A < B)` becomes `A >= B`, in another place.
    if (route === 'indirect' && target.name === 'not' && first?.type !== 'var' && first?.type !== 'call')
      return;
    if (node.type === 'binaryOp' && node.operator === '++' && first?.type === 'listComprehension') {
      this.drop(first, route);
    } else if (route === 'direct' || !cells) {
      this.addCall(node, route, target);
    }
    (purity === 'harmless' ? operands : cells)?.forEach(this.discard);
  }

  private dropOtherCall(node: Operation, route: Route): void {
    if (node.type !== 'call') {
      this.dropResults(node, route);
    } else if (node.callee.type === 'fun') {
      // A fun that is called on the spot is inlined, unless an argument must be evaluated in between.
      if (node.callee.name !== undefined || !node.args.every(isLeaf)) return;
      for (const result of lastOf(node.callee.clauses)) this.drop(result, 'indirect');
    } else if (node.callee.type === 'atom' && node.callee.value === 'record_info') {
      if (isWorthKeeping(node, this.context.model)) this.found.push({ node, route });
    }
  }
}

function isPlainData({ type }: Expression): boolean {
  return type === 'tuple' || type === 'list' || type === 'record';
}
