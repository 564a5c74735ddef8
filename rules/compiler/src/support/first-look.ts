import { atomIn, type Expression, type ModuleContext, type NodeOf } from '@erlint/sdk';
import { isBooleanTest } from './booleans.js';
import { isClause, type Arm, type Choice } from './choice.js';
import { isPlainString } from './segments.js';
import { isBuilt } from './shapes.js';

/** Comparing every pair is the quicker way up to about here. */
const MAX_ARMS = 60;

/** No value matches patterns of two of these types. */
const DISJOINT = new Set<Expression['type']>(['tuple', 'list', 'map', 'binary', 'integer']);

/**
 * False for a choice in which it is plain from the syntax that every arm can be taken. Nearly all are such, and
 * working out their shapes would add a seventh to a run.
 */
export function mayLoseArms({ subject, arms }: Choice, context: ModuleContext): boolean {
  const { model } = context;
  const [first] = arms;
  if (first && !isClause(first) && first.left.type === 'var')
    return model.conditionsHold(first.left) === false;
  if (arms.length > MAX_ARMS || (subject && isBuilt(model.shapeOf(subject)))) return true;
  if (subject && first?.type === 'clause' && first.patterns.every(isVariable)) {
    if (model.conditionsHold(first) !== undefined) return true;
  } else if (subject && isBooleanTest(subject, context) && !arms.every(isBoolean)) {
    return true;
  }
  for (let index = 0; index < arms.length; index++) {
    const arm = arms[index];
    if (arm === undefined) continue;
    const patterns = patternsOf(arm);
    if (patterns.some(mayMatchNothing)) return true;
    if (isClause(arm) && arm.guards.length > 0) {
      if (index === arms.length - 1 && arm.guards.flat().every(isTrue)) break;
      if (arm.guards.some((tests) => tests.some((test) => mayBeSettled(test, context)))) return true;
      if (!arm.guards.some((tests) => tests.every(mayTestRecord))) continue;
    }
    if (mayShadow(arms, index) && !compares(arm, context)) return true;
  }
  return false;
}

/** A variable that compares with an unknown value, as in every `?assertEqual`, leaves something to the arms below. */
function compares(arm: Arm, { model }: ModuleContext): boolean {
  return isClause(arm) && arm.guards.length === 0 && model.conditionsHold(arm) === undefined;
}

function mayShadow(arms: readonly Arm[], index: number): boolean {
  const upper = arms[index];
  for (let below = index + 1; upper && below < arms.length; below++) {
    const lower = arms[below] ?? upper;
    if (mayTakeClassOf(upper, lower) && allMayCover(patternsOf(upper), patternsOf(lower))) return true;
  }
  return false;
}

function mayTakeClassOf(upper: Arm, lower: Arm): boolean {
  return (
    upper.type !== 'catchClause' ||
    lower.type !== 'catchClause' ||
    !upper.class ||
    !lower.class ||
    mayCover(upper.class, lower.class)
  );
}

function patternsOf(arm: Arm): readonly Expression[] {
  if (arm.type === 'clause') return arm.patterns;
  return arm.type === 'catchClause' ? [arm.reason] : [arm.left];
}

function isVariable({ type }: Expression): boolean {
  return type === 'var';
}

function isTrue(test: Expression): boolean {
  return atomIn(test) === 'true';
}

function isBoolean(arm: Arm, index: number): boolean {
  const [pattern] = patternsOf(arm);
  return index < 2 && pattern?.type === 'atom' && (pattern.value === 'true' || pattern.value === 'false');
}

function mayBeSettled(test: Expression, { model }: ModuleContext): boolean {
  return model.shapeOf(test).kind === 'constant';
}

function mayTestRecord(test: Expression): boolean {
  if (test.type === 'binaryOp') return test.operator.startsWith('and') && mayTestRecord(test.left);
  return test.type === 'call' && test.args.length === 2 && test.args[1]?.type === 'atom';
}

function mayMatchNothing(node: Expression): boolean {
  switch (node.type) {
    case 'tuple':
      return node.elements.some(mayMatchNothing);
    case 'list':
      return node.elements.some(mayMatchNothing) || (node.tail !== undefined && mayMatchNothing(node.tail));
    case 'record':
      return node.fields.some(({ value }) => mayMatchNothing(value));
    case 'map':
      return mayRepeatKey(node) || node.fields.some(({ value }) => mayMatchNothing(value));
    case 'match':
      return isVariable(node.left)
        ? mayMatchNothing(node.right)
        : !isVariable(node.right) || mayMatchNothing(node.left);
    case 'binary':
      return node.segments.some(
        (segment) =>
          !isPlainString(segment) &&
          (!isVariable(segment.value) || (segment.size?.type ?? 'integer') !== 'integer'),
      );
    case 'binaryOp':
      return mayMatchNothing(node.right);
    default:
      return false;
  }
}

/** The patterns under one key must all match the one value. */
function mayRepeatKey({ fields }: NodeOf<'map'>): boolean {
  const keys = fields.flatMap(({ key, value }) => (isVariable(value) ? [] : key));
  return keys.length > 1 && new Set(keys.flatMap(literalOf)).size < keys.length;
}

/** The text of an atom, or of a binary that is one string. */
function literalOf(key: Expression): string | [] {
  if (key.type === 'atom') return key.value;
  return (key.type === 'binary' && key.segments.length === 1 && prefixOf(key)) || [];
}

function allMayCover(upper: readonly Expression[], lower: readonly Expression[]): boolean {
  return upper.every((pattern, index) => mayCover(pattern, lower[index] ?? pattern));
}

function mayCover(upper: Expression, lower: Expression): boolean {
  if (upper.type === 'var') return true;
  if (upper.type === 'match') return mayCover(upper.left, lower) && mayCover(upper.right, lower);
  if (lower.type === 'match') return mayCover(upper, lower.left) || mayCover(upper, lower.right);
  if (upper.type === 'atom' || lower.type === 'atom') {
    return upper.type === 'atom' && lower.type === 'atom' && upper.value === lower.value;
  }
  if (upper.type === 'tuple' && lower.type === 'tuple') {
    return upper.elements.length === lower.elements.length && allMayCover(upper.elements, lower.elements);
  }
  if (upper.type === 'list' && lower.type === 'list') {
    const [wanted, given] = [upper.elements.length, lower.elements.length];
    const fitsLength = upper.tail
      ? given > 0
      : given === wanted || (given < wanted && lower.tail !== undefined);
    return fitsLength && allMayCover(upper.elements, lower.elements);
  }
  if (upper.type === 'record' && lower.type === 'record') return mayCoverRecord(upper, lower);
  if (upper.type === 'binary' && lower.type === 'binary') {
    const [wanted, given] = [prefixOf(upper), prefixOf(lower)];
    if ((upper.segments.length === 0) !== (lower.segments.length === 0) && (wanted || given)) return false;
    return wanted.startsWith(given) || given.startsWith(wanted);
  }
  if (upper.type === lower.type && 'value' in upper && 'value' in lower) return upper.value === lower.value;
  return (
    lower.type !== 'var' &&
    (upper.type === lower.type || !DISJOINT.has(upper.type) || !DISJOINT.has(lower.type))
  );
}

function mayCoverRecord(upper: NodeOf<'record'>, lower: NodeOf<'record'>): boolean {
  const asked = ({ field, value }: (typeof upper.fields)[number]): boolean =>
    isVariable(value) ||
    field.type === 'var' ||
    lower.fields.some(
      (other) =>
        other.field.type === 'var' || (other.field.value === field.value && mayCover(value, other.value)),
    );
  return upper.name === lower.name && upper.fields.every(asked);
}

function prefixOf({ segments: [first] }: NodeOf<'binary'>): string {
  return first?.value.type === 'string' && isPlainString(first) ? first.value.value : '';
}
