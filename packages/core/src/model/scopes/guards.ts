import type { Call, Expression, MapField, RecordExpression } from '@erlint/syntax';
import { bifName, isGuardFunction, isGuardOperator } from '../guard-syntax.js';
import type { Role } from '../model.js';
import type { Analysis } from './analysis.js';
import { keepEarlier, keepWorse, merge, type Changes } from './changes.js';
import { isFieldExamined, noteRecordTest, noteRecordUse, takeDefaults } from './record-uses.js';

export function guards(analysis: Analysis, alternatives: readonly (readonly Expression[])[]): Changes {
  if (alternatives.length === 0) return undefined;
  const { scope } = analysis.variables;
  const mark = scope.mark();
  let changes: Changes;
  for (const tests of alternatives) {
    for (const test of tests) {
      const next = guardTest(analysis, test);
      scope.learn(next);
      changes = merge(changes, next, keepEarlier);
    }
  }
  scope.rewind(mark);
  return changes;
}

export function guardTest(analysis: Analysis, test: Expression): Changes {
  analysis.guardTests.push(test);
  if (test.type === 'call' && test.callee.type === 'atom') {
    const { value: name } = test.callee;
    if (name === 'record') noteRecordTest(analysis, test, 'guard');
    if (analysis.release.isOldTypeTest(name, test.args.length)) return operands(analysis, test.args, 'guard');
  }
  return guardExpression(analysis, test, 'guard');
}

/** An expression that can bind nothing: in a guard, or a key or a size in a pattern. */
export function guardExpression(analysis: Analysis, node: Expression, role: Role): Changes {
  switch (node.type) {
    case 'var':
      return analysis.variables.read(node, role);
    case 'atom':
    case 'integer':
    case 'float':
    case 'char':
    case 'string':
      return undefined;
    case 'list':
      return operands(analysis, [...node.elements, node.tail], role);
    case 'tuple':
      return operands(analysis, node.elements, role);
    case 'map':
      if (node.fields.some(({ operator }) => operator === ':=')) analysis.noteFlaw();
      return operands(analysis, node.fields.flatMap(keyAndValue), role);
    case 'mapUpdate':
      return operands(analysis, [node.base, ...node.fields.flatMap(keyAndValue)], role);
    case 'binary':
      return operands(
        analysis,
        node.segments.flatMap(({ value, size }) => [value, size]),
        role,
      );
    case 'record':
      return record(analysis, node, role);
    case 'recordIndex':
      noteRecordUse(analysis, node, role);
      return undefined;
    case 'recordAccess':
      noteRecordUse(analysis, node, role);
      return guardExpression(analysis, node.base, role);
    case 'call':
      return call(analysis, node, role);
    case 'unaryOp':
      return guardExpression(analysis, node.operand, role);
    case 'binaryOp':
      if (!isGuardOperator(node.operator)) analysis.noteFlaw();
      return operands(analysis, [node.left, node.right], role);
    default:
      analysis.reject(node);
      return undefined;
  }
}

function keyAndValue({ key, value }: MapField): Expression[] {
  return [key, value];
}

function operands(analysis: Analysis, nodes: readonly (Expression | undefined)[], role: Role): Changes {
  let changes: Changes;
  for (const node of nodes) {
    if (node !== undefined) changes = merge(changes, guardExpression(analysis, node, role), keepWorse);
  }
  return changes;
}

function record(analysis: Analysis, node: RecordExpression, role: Role): Changes {
  const use = noteRecordUse(analysis, node, role);
  const values = node.fields.map((field, index) => {
    if (use.kind === 'tuple' && isFieldExamined(use, index)) return field.value;
    analysis.reject(field);
    return undefined;
  });
  takeDefaults(analysis, use);
  return operands(analysis, values, role);
}

function call(analysis: Analysis, node: Call, role: Role): Changes {
  const name = bifName(node);
  if (name === undefined) {
    analysis.reject(node);
    return undefined;
  }
  if (!isGuardFunction(analysis.release, name, node.args.length)) analysis.noteFlaw();
  if (name === 'is_record') noteRecordTest(analysis, node, role);
  analysis.usage.noteCall(node, role);
  return operands(analysis, node.args, role);
}
