import {
  evaluate,
  type Binary,
  type BinaryOperation,
  type Call,
  type Expression,
  type List,
  type MapExpression,
  type MapUpdate,
  type Match,
  type MaybeMatch,
  type RecordExpression,
  type RecordUpdate,
} from '@erlint/syntax';
import { rewrite } from '../../transforms/trees.js';
import { bifNameOrOld } from '../guard-syntax.js';
import type { RecordUse } from '../record-facts.js';
import type { Analysis } from './analysis.js';
import { repeatBesideMaybe } from './beside-maybe.js';
import {
  caseExpression,
  ifExpression,
  maybeExpression,
  receiveExpression,
  tryExpression,
} from './branches.js';
import { keepEarlier, keepWorse, merge, mustMatch, mustMatchLaterFirst, type Changes } from './changes.js';
import { comprehension, fun } from './closures.js';
import { matchPatterns } from './patterns.js';
import {
  isFieldExamined,
  noteRecordTest,
  noteRecordUse,
  takeDefaults,
  touchedByBadField,
} from './record-uses.js';

/** Walks an expression of a body. Like every walk here, it leaves the scope as it found it. */
export function expression(analysis: Analysis, node: Expression): Changes {
  switch (node.type) {
    case 'var':
      return analysis.variables.read(node, 'body');
    case 'atom':
    case 'integer':
    case 'float':
    case 'char':
    case 'string':
      return undefined;
    case 'call':
      return call(analysis, node);
    case 'tuple':
      return exported(analysis, operands(analysis, node.elements), 'tuple', node);
    case 'list':
      return list(analysis, node);
    case 'match':
    case 'maybeMatch':
      return match(analysis, node);
    case 'unaryOp':
      return exported(analysis, expression(analysis, node.operand), node.operator, node);
    case 'binaryOp':
      return operation(analysis, node);
    case 'binary':
      return binary(analysis, node);
    case 'map':
    case 'mapUpdate':
      return map(analysis, node);
    case 'record':
      return record(analysis, node);
    case 'recordUpdate':
      return recordUpdate(analysis, node);
    case 'recordAccess':
      noteRecordUse(analysis, node, 'body');
      return expression(analysis, node.base);
    case 'recordIndex':
      noteRecordUse(analysis, node, 'body');
      return undefined;
    case 'block':
      return exported(analysis, sequence(analysis, node.body), 'begin', node);
    case 'catch':
      return analysis.variables.leave(expression(analysis, node.expression), 'unsafe', 'catch', node);
    case 'case':
      analysis.matches.push(node);
      return caseExpression(analysis, node);
    case 'if':
      return ifExpression(analysis, node);
    case 'receive':
      return receiveExpression(analysis, node);
    case 'try':
      return tryExpression(analysis, node);
    case 'maybe':
      return maybeExpression(analysis, node);
    case 'fun':
      return fun(analysis, node);
    case 'localFun':
      analysis.usage.noteCall(node, 'body');
      return undefined;
    case 'remoteFun':
      analysis.usage.noteCall(node, 'body');
      return operands(analysis, [node.module, node.name, node.arity]);
    case 'listComprehension':
    case 'binaryComprehension':
    case 'mapComprehension':
      return comprehension(analysis, node);
    case 'remote':
      analysis.reject(node);
      return undefined;
  }
}

/** Expressions that run in turn, each seeing what those before it have bound. */
export function sequence(analysis: Analysis, body: readonly Expression[]): Changes {
  const only = body.length === 1 ? body[0] : undefined;
  if (only !== undefined) return expression(analysis, only);
  const { scope } = analysis.variables;
  const mark = scope.mark();
  let changes: Changes;
  let remaining = body.length;
  for (const node of body) {
    const next = expression(analysis, node);
    if (--remaining > 0) scope.learn(next);
    // The compiler keeps a variable's first state, so one found unsafe inside is unsafe again outside.
    changes = merge(changes, next, keepEarlier);
  }
  scope.rewind(mark);
  return changes;
}

/** Expressions that run in no set order, none seeing what the others bind. */
export function operands(analysis: Analysis, nodes: readonly Expression[], before?: Changes): Changes {
  const { maybes, variables } = analysis;
  const { useCount } = variables;
  let changes = before;
  for (const node of nodes) changes = merge(changes, expression(analysis, node), mustMatchLaterFirst);
  if (analysis.maybes > maybes) repeatBesideMaybe(variables, nodes, useCount);
  return changes;
}

function exported(analysis: Analysis, changes: Changes, name: string, node: Expression): Changes {
  if (changes === undefined || !analysis.release.semantics.subexpressionsExport) return changes;
  return analysis.variables.leave(changes, 'exported', name, node);
}

function list(analysis: Analysis, node: List): Changes {
  const parts = node.tail === undefined ? node.elements : [...node.elements, node.tail];
  return exported(analysis, operands(analysis, parts), 'list', node);
}

/** `A = B = Value` is matched from the right. One loop takes the whole chain, so that each link is learnt once. */
function match(analysis: Analysis, node: Match | MaybeMatch): Changes {
  const { scope } = analysis.variables;
  const patterns = [node.left];
  let value = node.right;
  analysis.matches.push(node);
  for (; value.type === 'match'; value = value.right) {
    patterns.push(value.left);
    analysis.matches.push(value);
  }

  let changes = expression(analysis, value);
  const mark = scope.mark();
  scope.learn(changes);
  for (let pattern = patterns.pop(); pattern !== undefined; pattern = patterns.pop()) {
    const matched = matchPatterns(analysis, [pattern], 'match');
    const names = patterns.length > 0 ? [...(matched?.keys() ?? [])] : [];
    changes = merge(changes, matched, keepWorse);
    for (const name of names) {
      const knowledge = changes?.get(name);
      if (knowledge !== undefined) scope.set(name, knowledge);
    }
  }
  scope.rewind(mark);
  return changes;
}

function operation(analysis: Analysis, node: BinaryOperation): Changes {
  const { operator } = node;
  if (operator !== 'andalso' && operator !== 'orelse') {
    return exported(analysis, operands(analysis, [node.left, node.right]), operator, node);
  }
  const left = expression(analysis, node.left);
  const { variables } = analysis;
  const always = exported(analysis, left, operator, node);
  const mark = variables.scope.mark();
  variables.scope.learn(always);
  const sometimes = variables.leave(expression(analysis, node.right), 'unsafe', operator, node);
  variables.scope.rewind(mark);
  return merge(always, sometimes, keepWorse);
}

function call(analysis: Analysis, node: Call): Changes {
  const { callee, args } = node;
  const subject = args.length === 2 ? args[0] : undefined;
  if (subject !== undefined) {
    const name = bifNameOrOld(node);
    if (name === 'is_record' && noteRecordTest(analysis, node, 'body')) return expression(analysis, subject);
    if (name === 'record_info' && callee.type === 'atom') {
      const isQuery = subject.type === 'atom' && (subject.value === 'fields' || subject.value === 'size');
      if (!isQuery || !noteRecordTest(analysis, node, 'body')) analysis.noteFlaw();
      return exported(analysis, operands(analysis, args), 'call', node);
    }
  }
  analysis.usage.noteCall(node, 'body');
  const target =
    callee.type === 'remote'
      ? merge(expression(analysis, callee.module), expression(analysis, callee.name), mustMatchLaterFirst)
      : expression(analysis, callee);
  return exported(analysis, operands(analysis, args, target), 'call', node);
}

function binary(analysis: Analysis, node: Binary): Changes {
  let changes: Changes;
  for (const { value, size } of node.segments) {
    changes = merge(changes, expression(analysis, value), keepWorse);
    if (size !== undefined) changes = merge(changes, expression(analysis, size), keepWorse);
  }
  return exported(analysis, changes, 'binary', node);
}

function map(analysis: Analysis, node: MapExpression | MapUpdate): Changes {
  let changes = node.type === 'mapUpdate' ? expression(analysis, node.base) : undefined;
  for (const { operator, key, value } of node.fields) {
    if (operator === ':=' && node.type === 'map') analysis.noteFlaw();
    changes = merge(changes, operands(analysis, [key, value]), keepEarlier);
  }
  return exported(analysis, changes, 'map', node);
}

function record(analysis: Analysis, node: RecordExpression): Changes {
  const use = noteRecordUse(analysis, node, 'body');
  if (use.name === undefined) {
    analysis.reject(node);
    return undefined;
  }
  const flaws = analysis.flaws;
  const changes = recordFields(analysis, node, use);
  use.flawed = analysis.flaws > flaws;
  takeDefaults(analysis, use);
  if (use.kind === 'native' && !use.flawed) nativeDefaults(analysis, node, use);
  return changes;
}

/** The compiler walks a native record's defaults only here, as if they stood where the record is built. */
function nativeDefaults(analysis: Analysis, node: RecordExpression, { record, fields }: RecordUse): void {
  for (const { name, definition } of record?.fields.values() ?? []) {
    const value = definition.default;
    if (value === undefined || evaluate(value) !== undefined || fields.some((field) => field.name === name))
      continue;
    // A default that builds its own record would never end.
    if (analysis.openDefaults.has(value)) continue;
    analysis.openDefaults.add(value);
    const here = rewrite(value, (part) => ({
      ...part,
      start: node.start,
      end: node.end,
      at: node.at,
      source: node.source,
    }));
    analysis.variables.abandon(expression(analysis, here));
    analysis.openDefaults.delete(value);
  }
}

function recordUpdate(analysis: Analysis, node: RecordUpdate): Changes {
  const { variables } = analysis;
  const before = variables.now();
  const base = expression(analysis, node.base);
  const use = noteRecordUse(analysis, node, 'body');
  const changes = merge(base, recordFields(analysis, node, use), keepWorse);
  const refused = use.kind === 'tuple' || !analysis.release.semantics.nativeRecords;
  if (!refused || !use.fields.some(({ kind }) => kind === 'wildcard')) return changes;
  // The compiler drops all that it has learnt from an update with `_ = Value`, uses of variables included.
  analysis.noteFlaw();
  variables.abandon(changes);
  variables.forgetUses(before);
  return undefined;
}

function recordFields(analysis: Analysis, node: RecordExpression | RecordUpdate, use: RecordUse): Changes {
  const { maybes, variables } = analysis;
  const { useCount } = variables;
  let changes: Changes;
  node.fields.forEach((field, index) => {
    if (isFieldExamined(use, index)) {
      changes = merge(changes, expression(analysis, field.value), mustMatch);
      return;
    }
    // An unknown field of a native record is no more than a warning, where the record is named with its module.
    if (use.module === undefined || use.fields[index]?.repeated === true) analysis.noteFlaw();
    analysis.skipInside(field);
    changes = merge(changes, touchedByBadField(analysis, use, index), mustMatch);
  });
  if (analysis.maybes > maybes) repeatBesideMaybe(variables, node.fields, useCount);
  return changes;
}
