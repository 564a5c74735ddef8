import type { Release } from '@erlint/otp';
import { evaluate, forEachChild, type Call, type Clause, type Expression, type Node } from '@erlint/syntax';
import { defaultsTaken } from '../guard-syntax.js';
import type { CallTarget, Model } from '../model.js';
import { isUnknownMacro } from '../values/shape.js';
import { isPureFunction, isTotalFunction, placesOfFuns } from './pure-functions.js';

const COMPARISONS = new Set(['==', '/=', '=<', '<', '>=', '>', '=:=', '=/=']);

/** What evaluating an expression may do beside giving its value. What is not known counts as possible. */
export class Purity {
  constructor(
    private readonly model: Pick<Model, 'records' | 'bindingsOf'>,
    private readonly release: Release,
    private readonly resolveCall: (node: Node) => CallTarget | undefined,
  ) {}

  readonly isPure = (node: Node): boolean => {
    if (node.type === 'fun') return true;
    if (node.type === 'atom') return !isUnknownMacro(node);
    if (node.type === 'receive' || (node.type === 'binaryOp' && node.operator === '!')) return false;
    if (node.type === 'call' && !this.callsPureFunction(node)) return false;
    return this.partsOf(node).every(this.isPure);
  };

  readonly canRaise = (node: Node): boolean => {
    switch (node.type) {
      case 'fun':
      case 'catch':
        return false;
      case 'var':
      case 'atom':
      case 'integer':
      case 'float':
      case 'char':
      case 'string':
      case 'localFun':
      case 'recordIndex':
      case 'list':
      case 'tuple':
      case 'map':
      case 'mapField':
      case 'record':
      case 'recordField':
      case 'block':
        return this.partsOf(node).some(this.canRaise);
      case 'match':
        return !this.takesAnything(node.left) || this.canRaise(node.right);
      case 'case':
        return this.canRaise(node.subject) || this.clausesCanRaise(node.clauses);
      case 'if':
        return this.clausesCanRaise(node.clauses);
      case 'call': {
        const target = this.resolveCall(node);
        return !target || !isTotalFunction(this.release, target) || node.args.some(this.canRaise);
      }
      case 'binaryOp':
        if (COMPARISONS.has(node.operator)) return this.canRaise(node.left) || this.canRaise(node.right);
        return evaluate(node) === undefined;
      case 'unaryOp':
      case 'binary':
      case 'remoteFun':
        return evaluate(node) === undefined;
      default:
        return true;
    }
  };

  /** A record's defaults are evaluated where it is built. */
  private partsOf(node: Node): Node[] {
    const { records } = this.model;
    // A native record's defaults are constants.
    const isTuple = node.type === 'record' && records.get(node.name ?? '')?.definition.native === false;
    const parts: Node[] = isTuple ? defaultsTaken(node, records) : [];
    forEachChild(node, (child) => parts.push(child));
    return parts;
  }

  private callsPureFunction(node: Call): boolean {
    const target = this.resolveCall(node);
    if (target === undefined || target.via === 'local' || !isPureFunction(this.release, target)) return false;
    return placesOfFuns(target).every((place) => this.isPureFun(node.args[place]));
  }

  private isPureFun(node: Expression | undefined): boolean {
    if (node?.type === 'fun') return node.clauses.every(this.isPure);
    const target =
      node?.type === 'localFun' || node?.type === 'remoteFun' ? this.resolveCall(node) : undefined;
    if (target === undefined || target.via === 'local') return false;
    return isPureFunction(this.release, target) && placesOfFuns(target).length === 0;
  }

  private clausesCanRaise(clauses: readonly Clause[]): boolean {
    const takesAll = ({ patterns, guards }: Clause): boolean =>
      patterns.every((pattern) => this.takesAnything(pattern)) &&
      (guards.length === 0 || guards.some((tests) => tests.every(isTrue)));
    return !clauses.some(takesAll) || clauses.some(({ body }) => body.some(this.canRaise));
  }

  private takesAnything(pattern: Expression): boolean {
    if (pattern.type !== 'var') return false;
    return pattern.name === '_' || this.model.bindingsOf(pattern)[0]?.node === pattern;
  }
}

function isTrue(test: Expression): boolean {
  return test.type === 'atom' && test.value === 'true';
}
