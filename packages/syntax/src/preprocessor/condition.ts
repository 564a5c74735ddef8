import { evaluate } from '../evaluation/evaluate.js';
import { truthOf } from '../evaluation/operators.js';
import { parseSequence } from '../parser/forms.js';
import { Kind } from '../scanner/kinds.js';
import { boolean, type Term } from '../terms/term.js';
import { forEachChild } from '../tree/children.js';
import type { Call } from '../tree/expressions.js';
import type { Node } from '../tree/node.js';
import { AFTER_NAME, malformed } from './faults.js';
import type { FileReader } from './file-reader.js';
import { isGuardFunction, isGuardOperator } from './guard-names.js';

/** The node types that are guard expressions if all their parts are. */
// prettier-ignore
const GUARD_NODES = new Set<Node['type']>([
  'var', 'atom', 'integer', 'float', 'char', 'string', 'list', 'tuple', 'map', 'mapUpdate', 'mapField', 'binary',
  'segment', 'record', 'recordField', 'recordAccess', 'recordIndex', 'unaryOp',
]);

/** Whether the condition of an `-if` or `-elif` holds. One that would raise an exception does not. */
export function evaluateCondition(reader: FileReader): boolean {
  const { tokens } = reader;
  if (tokens.kind(AFTER_NAME) !== Kind.OpenParen) throw malformed(tokens.place(AFTER_NAME), 'if');
  const parser = reader.expandedParser();
  parser.rewind(AFTER_NAME);
  const [condition, extra] = parseSequence(parser);
  if (extra || !isGuard(reader, condition)) throw malformed(tokens.place(1), 'if');
  const value = evaluate(condition, { guardFunctions: true, call: (call) => evaluateDefined(reader, call) });
  return value !== undefined && truthOf(value) === true;
}

/** Unlike `-ifdef`, `defined(MODULE)` holds even before `-module`. */
function evaluateDefined(reader: FileReader, call: Call): Term | undefined {
  const name = definedName(call);
  return name === undefined ? undefined : boolean(reader.macros.get(name) !== undefined);
}

function isDefinedCall({ callee, args }: Call): boolean {
  return callee.type === 'atom' && callee.value === 'defined' && args.length === 1;
}

function definedName(call: Call): string | undefined {
  const [argument] = isDefinedCall(call) ? call.args : [];
  if (argument?.type === 'var') return argument.name;
  return argument?.type === 'atom' ? argument.value : undefined;
}

function isGuard(reader: FileReader, node: Node): boolean {
  if (node.type === 'call') return isGuardCall(reader, node);
  const isOperation = node.type === 'binaryOp' && !['!', '++', '--'].includes(node.operator);
  let holds = isOperation || GUARD_NODES.has(node.type);
  forEachChild(node, (child) => {
    holds &&= isGuard(reader, child);
  });
  return holds;
}

function isGuardCall(reader: FileReader, call: Call): boolean {
  if (!isDefinedCall(call))
    return isGuardCallee(reader, call) && call.args.every((each) => isGuard(reader, each));
  const name = definedName(call);
  if (name !== undefined) reader.log({ type: 'test', name, span: call.args[0] ?? call });
  return name !== undefined;
}

function isGuardCallee({ syntax, options }: FileReader, { callee, args }: Call): boolean {
  if (callee.type === 'atom') {
    if (isGuardFunction(callee.value, args.length, syntax.release)) return true;
    return !syntax.strictConditions && !options.isAutoImported?.(callee.value, args.length);
  }
  const [module, name, extra] =
    callee.type === 'remote' ? [callee.module, callee.name] : callee.type === 'tuple' ? callee.elements : [];
  if (module?.type !== 'atom' || module.value !== 'erlang' || name?.type !== 'atom' || extra) return false;
  return isGuardFunction(name.value, args.length, syntax.release) || isGuardOperator(name.value, args.length);
}
