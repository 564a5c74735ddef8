import type { Release } from '@erlint/otp';
import {
  atom,
  forEachChild,
  integer,
  quoteAtom,
  string,
  tuple,
  type Call,
  type Clause,
  type Expression,
  type Located,
  type Node,
  type RecordDefinition,
  type RecordField,
  type Term,
} from '@erlint/syntax';
import type { Objection } from '../problems.js';
import { descendantsOf, localTarget, remoteTarget } from '../trees.js';
import { isCallable, isCallableInErlang, isOldTest, type Part } from './functions.js';

/** `ms_transform` describes a mistake by a number, which depends on the part of the clause that it is in. */
const CODES = {
  match: { head: 4, guard: 16, body: 116 },
  localCall: { guard: 17, body: 117 },
  construct: { guard: 18, body: 118 },
  unknownField: { head: 8, guard: 19, body: 119 },
  unknownRecord: { head: 7, guard: 20, body: 120 },
  repeatedField: { head: 9, guard: 21, body: 121 },
  remoteCall: { guard: 22, body: 122 },
  segment: { head: 11, guard: 23, body: 123 },
  notFun: 1,
  head: { ets: 2, dbg: 3 },
  dollarAtom: 10,
};

// prettier-ignore
const TRANSLATABLE: ReadonlySet<Node['type']> = new Set([
  'var', 'atom', 'integer', 'float', 'char', 'string', 'list', 'tuple', 'map', 'binary', 'unaryOp', 'binaryOp',
  'segment', 'record', 'recordAccess', 'recordIndex', 'recordField',
]);

export type Flavour = 'ets' | 'dbg';

/** Finds what keeps a call of `fun2ms` from becoming a match specification. */
export class MatchSpecCheck {
  readonly objections: Objection[] = [];
  private headVariables = new Set<string>();

  constructor(
    private readonly flavour: Flavour,
    /** Those defined so far. */
    private readonly records: ReadonlyMap<string, RecordDefinition>,
    private readonly release: Release,
  ) {}

  call(call: Call): void {
    const [fun, ...others] = call.args;
    if (fun?.type === 'fun' && fun.name === undefined && others.length === 0) {
      for (const clause of fun.clauses) this.clause(clause);
    } else {
      this.object(call, `${this.flavour}:fun2ms needs one fun, written in place`, CODES.notFun);
    }
  }

  private clause(clause: Clause): void {
    const [parameter, ...others] = clause.patterns;
    const head = parameter && withoutAlias(parameter);
    if (!parameter || !head || others.length > 0 || !this.fitsHead(head)) {
      const shapes = this.flavour === 'ets' ? 'a variable, a tuple or a record' : 'a variable or a list';
      this.object(clause, `the fun must have one parameter: ${shapes}`, CODES.head[this.flavour]);
      return;
    }
    const variables = descendantsOf(parameter).filter((node) => node.type === 'var');
    this.headVariables = new Set(variables.map(({ name }) => name));
    for (const node of descendantsOf(head)) this.headNode(node);
    for (const test of clause.guards.flat()) this.guardTest(test);
    for (const expression of clause.body) this.expression(expression, 'body');
  }

  private fitsHead(head: Expression): boolean {
    if (head.type === 'match') return this.fitsHead(head.left) || this.fitsHead(head.right);
    const shapes = this.flavour === 'ets' ? ['var', 'tuple', 'record'] : ['var', 'list'];
    return shapes.includes(head.type);
  }

  private headNode(node: Node): void {
    if (node.type === 'match') {
      this.object(
        node,
        'a match specification can give a name only to the whole parameter',
        CODES.match.head,
      );
    } else if (node.type === 'atom' && /^\$[+-]?\d+$/.test(node.value)) {
      const message = `${quoteAtom(node.value)} would be a variable in a match specification`;
      this.object(node, message, CODES.dollarAtom, atom(node.value));
    } else if (node.type === 'segment') {
      this.segmentValue(node.value, 'head');
    } else if (node.type === 'record') {
      this.record(node, node.name, namesOf(node.fields), 'head');
    }
  }

  private guardTest(test: Expression): void {
    const target = localTarget(test);
    if (test.type !== 'call' || !target || !isOldTest(target)) this.expression(test, 'guard');
    else for (const argument of test.args) this.expression(argument, 'guard');
  }

  private expression(node: Node, part: Part): void {
    if (node.type === 'call') {
      this.innerCall(node, part);
      return;
    }
    if (node.type === 'match') {
      this.object(node, `a match specification cannot match in its ${part}`, CODES.match[part]);
      return;
    }
    if (!isTranslatable(node)) {
      const message = `a match specification cannot have this in its ${part}`;
      this.object(node, message, CODES.construct[part], string(node.type));
      return;
    }
    if (node.type === 'segment') this.segmentValue(node.value, part);
    if (node.type === 'record' || node.type === 'recordUpdate')
      this.record(node, node.name, namesOf(node.fields), part);
    if (node.type === 'recordAccess') this.record(node, node.name, [node.field.value], part);
    if (node.type === 'recordIndex') {
      this.record(this.records.has(node.name) ? node.field : node, node.name, [node.field.value], part);
    }
    forEachChild(node, (child) => {
      this.expression(child, part);
    });
  }

  private innerCall(call: Call, part: Part): void {
    const local = localTarget(call);
    const remote = remoteTarget(call);
    const refuse = (name: string, code: number, ...facts: Term[]): void => {
      const message = `a match specification cannot call ${name} in its ${part}`;
      this.object(call, message, code, ...facts);
    };
    if (local && !isCallable(local, part, this.release)) {
      refuse(
        `${quoteAtom(local.name)}/${local.arity}`,
        CODES.localCall[part],
        atom(local.name),
        integer(local.arity),
      );
    } else if (remote && (remote.module !== 'erlang' || !isCallableInErlang(remote, this.release))) {
      const { module, name, arity } = remote;
      const facts = [atom(module), atom(name), integer(arity)];
      refuse(`${quoteAtom(module)}:${quoteAtom(name)}/${arity}`, CODES.remoteCall[part], ...facts);
    } else if (!local && !remote) {
      refuse('a computed function', CODES.construct[part], string('call'));
    } else {
      const [, record] = call.args;
      if ((local ?? remote)?.name === 'is_record' && record?.type === 'atom')
        this.record(record, record.value, [], part);
      for (const argument of call.args) this.expression(argument, part);
    }
  }

  private segmentValue(value: Expression, part: Part | 'head'): void {
    if (value.type !== 'var' || !this.headVariables.has(value.name)) return;
    const message = `a match specification cannot have its variable ${value.name} in a binary`;
    this.object(value, message, CODES.segment[part], atom(value.name));
  }

  private record(
    node: Located,
    name: string | undefined,
    fields: readonly string[],
    part: Part | 'head',
  ): void {
    if (name === undefined) return;
    const definition = this.records.get(name);
    if (!definition) {
      this.object(node, `record #${quoteAtom(name)} is not defined`, CODES.unknownRecord[part], atom(name));
      return;
    }
    for (const [index, field] of fields.entries()) {
      const facts = [atom(name), atom(field)];
      if (fields.indexOf(field) < index) {
        this.object(node, `field ${quoteAtom(field)} is given twice`, CODES.repeatedField[part], ...facts);
      } else if (field !== '_' && !definition.fields.some((each) => each.field.value === field)) {
        const message = `record #${quoteAtom(name)} has no field ${quoteAtom(field)}`;
        this.object(node, message, CODES.unknownField[part], ...facts);
      }
    }
  }

  private object(node: Located, message: string, code: number, ...facts: Term[]): void {
    const descriptor = facts.length === 0 ? integer(code) : tuple(integer(code), ...facts);
    this.objections.push({ node, descriptor, message });
  }
}

/** `Pattern` of `Name = Pattern` or `Pattern = Name`. */
function withoutAlias(parameter: Expression): Expression {
  if (parameter.type !== 'match') return parameter;
  if (parameter.left.type === 'var') return parameter.right;
  return parameter.right.type === 'var' ? parameter.left : parameter;
}

function namesOf(fields: readonly RecordField[]): string[] {
  return fields.map(({ field }) => (field.type === 'atom' ? field.value : field.name));
}

function isTranslatable(node: Node): boolean {
  if (node.type === 'mapField') return node.operator === '=>';
  if (node.type === 'recordUpdate') return node.base.type === 'var';
  return TRANSLATABLE.has(node.type);
}
