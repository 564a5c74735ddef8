import type { Release } from '@erlint/otp';
import type { Call, Expression, MapField, RecordExpression } from '@erlint/syntax';
import type { FieldInfo, RecordInfo } from './record-facts.js';

/** What decides whether an expression may stand in a guard. */
export interface GuardEnvironment {
  readonly release: Release;
  /** Whether a local function or an import takes the place of the BIF. */
  isOverridden(name: string, arity: number): boolean;
  readonly records: ReadonlyMap<string, RecordInfo>;
}

const UNARY_OPERATORS = new Set(['+', '-', 'bnot', 'not']);
// prettier-ignore
const BINARY_OPERATORS = new Set([
  '+', '-', '*', '/', 'div', 'rem', 'band', 'bor', 'bxor', 'bsl', 'bsr', 'and', 'or', 'xor',
  '==', '/=', '=<', '<', '>=', '>', '=:=', '=/=',
]);

/** Whether a guard may call `erlang:name/arity`, an operator by its name included. */
export function isGuardFunction(release: Release, name: string, arity: number): boolean {
  if (release.isGuardBif(name, arity)) return true;
  return arity === 1 ? UNARY_OPERATORS.has(name) : arity === 2 && BINARY_OPERATORS.has(name);
}

export function isGuardOperator(operator: string): boolean {
  return BINARY_OPERATORS.has(operator) || operator === 'andalso' || operator === 'orelse';
}

/** The name in `name(…)` or `erlang:name(…)`. */
export function bifName({ callee }: Call): string | undefined {
  if (callee.type === 'atom') return callee.value;
  if (callee.type !== 'remote' || callee.name.type !== 'atom') return undefined;
  return callee.module.type === 'atom' && callee.module.value === 'erlang' ? callee.name.value : undefined;
}

/** As `bifName`, and also for `{erlang, name}(…)`, which was once a call and which the compiler half remembers. */
export function bifNameOrOld(node: Call): string | undefined {
  if (node.callee.type !== 'tuple') return bifName(node);
  const [module, name, extra] = node.callee.elements;
  const isOld =
    module?.type === 'atom' && module.value === 'erlang' && name?.type === 'atom' && extra === undefined;
  return isOld ? name.value : undefined;
}

/** A test is a guard expression, or at its top one of the old type tests, such as `atom(X)`. */
export function isGuardTest(node: Expression, environment: GuardEnvironment): boolean {
  if (node.type !== 'call') return isGuardExpression(node, environment);
  const { release } = environment;
  const { args, callee } = node;
  const name = bifName(node);
  const isLocal = callee.type === 'atom';
  if (args.length === 2 && isLocal && name === 'record') {
    return !environment.isOverridden('is_record', 2) && allGuardExpressions(args, environment);
  }
  if (args.length === 2 && name === 'is_record' && release.semantics.recordTestNeedsAtom) {
    return (
      args[1]?.type === 'atom' && !environment.isOverridden(name, 2) && allGuardExpressions(args, environment)
    );
  }
  if (isLocal && release.isTypeTest(callee.value, args.length)) {
    return !environment.isOverridden(callee.value, args.length) && allGuardExpressions(args, environment);
  }
  return isGuardExpression(node, environment);
}

function isGuardExpression(node: Expression, environment: GuardEnvironment): boolean {
  switch (node.type) {
    case 'var':
    case 'atom':
    case 'integer':
    case 'float':
    case 'char':
    case 'string':
    case 'recordIndex':
      return true;
    case 'list':
      return allGuardExpressions([...node.elements, node.tail], environment);
    case 'tuple':
      return allGuardExpressions(node.elements, environment);
    case 'map':
      return allGuardExpressions(keysAndValues(node.fields), environment);
    case 'mapUpdate':
      return allGuardExpressions([node.base, ...keysAndValues(node.fields)], environment);
    case 'record':
      return isGuardRecord(node, environment);
    case 'recordAccess':
      return isGuardExpression(node.base, environment);
    case 'binary':
      return node.segments.every(({ value, size }) => allGuardExpressions([value, size], environment));
    case 'call':
      return callsGuardFunction(node, environment) && allGuardExpressions(node.args, environment);
    case 'unaryOp':
      return isGuardExpression(node.operand, environment);
    case 'binaryOp':
      return isGuardOperator(node.operator) && allGuardExpressions([node.left, node.right], environment);
    default:
      return false;
  }
}

function allGuardExpressions(
  nodes: readonly (Expression | undefined)[],
  environment: GuardEnvironment,
): boolean {
  return nodes.every((node) => node === undefined || isGuardExpression(node, environment));
}

function isGuardRecord(node: RecordExpression, environment: GuardEnvironment): boolean {
  const { records } = environment;
  const lacksValue = ({ definition }: FieldInfo): boolean => definition.default === undefined;
  const isNative = node.name !== undefined && records.get(node.name)?.definition.native === true;
  if (isNative && omittedFields(node, records).some(lacksValue)) return false;
  return allGuardExpressions(
    [...node.fields.map(({ value }) => value), ...defaultsTaken(node, records)],
    environment,
  );
}

function keysAndValues(fields: readonly MapField[]): Expression[] {
  return fields.flatMap(({ key, value }) => [key, value]);
}

function callsGuardFunction(node: Call, environment: GuardEnvironment): boolean {
  const name = bifNameOrOld(node);
  const arity = node.args.length;
  if (name === undefined) return false;
  if (node.callee.type !== 'atom') return isGuardFunction(environment.release, name, arity);
  return environment.release.isGuardBif(name, arity) && !environment.isOverridden(name, arity);
}

/** The defaults that a construction falls back on. The compiler counts them even beside `_ = Value`. */
export function defaultsTaken(
  node: RecordExpression,
  records: ReadonlyMap<string, RecordInfo>,
): Expression[] {
  return omittedFields(node, records).flatMap(({ definition, flawedDefault }) =>
    flawedDefault ? [] : (definition.default ?? []),
  );
}

function omittedFields(node: RecordExpression, records: ReadonlyMap<string, RecordInfo>): FieldInfo[] {
  const record = node.name === undefined || node.module !== undefined ? undefined : records.get(node.name);
  const given = new Set(node.fields.map(({ field }) => (field.type === 'atom' ? field.value : undefined)));
  return [...(record?.fields.values() ?? [])].filter(({ name }) => !given.has(name));
}
