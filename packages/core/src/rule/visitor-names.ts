import type { WrittenNode, NodeType } from '@erlint/syntax';
import type { View } from './views.js';

/** The type checker holds these two tables complete. */
// prettier-ignore
const NODE_TYPES: Record<NodeType, 1> = {
  var: 1, atom: 1, integer: 1, float: 1, char: 1, string: 1, call: 1, tuple: 1, list: 1, clause: 1,
  match: 1, binaryOp: 1, maybeMatch: 1, remote: 1, function: 1, fun: 1, if: 1, else: 1, case: 1,
  recordField: 1, recordFieldType: 1, record: 1, map: 1, mapType: 1, recordDefinition: 1,
  recordUpdate: 1, mapUpdate: 1, recordAccess: 1, recordIndex: 1, mapField: 1, mapFieldType: 1,
  binary: 1, segment: 1, unaryOp: 1, remoteFun: 1, block: 1, receive: 1, try: 1, catchClause: 1,
  catch: 1, maybe: 1, listComprehension: 1, mapComprehension: 1, binaryComprehension: 1, generator: 1,
  zip: 1, unionType: 1, tupleType: 1, namedType: 1, remoteType: 1, annotatedType: 1, rangeType: 1,
  typeOp: 1, listType: 1, recordType: 1, binaryType: 1, funType: 1, signature: 1, constraint: 1,
  spec: 1, callback: 1, typeDefinition: 1, fieldDefinition: 1, exportAttribute: 1, importAttribute: 1,
  localFun: 1, typeVar: 1, functionName: 1, moduleAttribute: 1, importRecordAttribute: 1,
  fileAttribute: 1, attribute: 1, problem: 1, eof: 1,
};
// prettier-ignore
const WRITTEN_TYPES: Record<Exclude<WrittenNode['type'], NodeType>, 1> = {
  macroUse: 1, stringified: 1, concatenation: 1, guarded: 1, raw: 1, define: 1, undef: 1, include: 1, conditional: 1,
  unexpandedAttribute: 1,
};

const HOOKS = ['module', 'module:exit', 'gather'];
const namesByView = new Map<View, ReadonlySet<string>>();

/** All that a rule of this view can name a visitor. */
export function visitorNames(view: View): ReadonlySet<string> {
  let names = namesByView.get(view);
  if (names !== undefined) return names;
  const types =
    view === 'text' ? [] : Object.keys({ ...NODE_TYPES, ...(view === 'written' && WRITTEN_TYPES) });
  const others = view === 'text' ? ['line'] : view === 'expanded' ? ['suppression'] : [];
  names = new Set([...types, ...types.map((type) => `${type}:exit`), ...HOOKS, ...others]);
  namesByView.set(view, names);
  return names;
}
