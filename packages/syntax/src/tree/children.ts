import type { WrittenNode } from './as-written.js';
import type { Node } from './node.js';

type Visit = (child: WrittenNode) => void;

/** Calls `visit` with each direct child of a node, in source order. As written, its `macros` come first. */
export function forEachChild(node: Node, visit: (child: Node) => void): void;
export function forEachChild(node: WrittenNode, visit: (child: WrittenNode) => void): void;
export function forEachChild(node: WrittenNode, visitor: Visit | ((child: Node) => void)): void {
  // The children of a `Node` are all of them a `Node` too.
  const visit = visitor as Visit;
  const { macros }: Pick<WrittenNode, 'type'> & { readonly macros?: readonly WrittenNode[] | undefined } =
    node;
  if (macros) each(macros, visit);
  switch (node.type) {
    case 'var':
    case 'atom':
    case 'integer':
    case 'string':
      return;
    case 'call':
      visit(node.callee);
      return each(node.args, visit);
    case 'tuple':
    case 'tupleType':
      return each(node.elements, visit);
    case 'clause':
      each(node.patterns, visit);
      guards(node.guards, visit);
      return each(node.body, visit);
    case 'list':
      each(node.elements, visit);
      return optional(node.tail, visit);
    case 'match':
    case 'binaryOp':
    case 'maybeMatch':
      visit(node.left);
      return visit(node.right);
    case 'remote':
      visit(node.module);
      return visit(node.name);
    case 'function':
    case 'fun':
    case 'if':
    case 'else':
      return each(node.clauses, visit);
    case 'case':
      visit(node.subject);
      return each(node.clauses, visit);
    case 'recordField':
    case 'recordFieldType':
      visit(node.field);
      return visit(node.value);
    case 'record':
    case 'map':
    case 'mapType':
    case 'recordDefinition':
      return each(node.fields, visit);
    case 'recordUpdate':
    case 'mapUpdate':
      visit(node.base);
      return each(node.fields, visit);
    case 'recordAccess':
      visit(node.base);
      return visit(node.field);
    case 'recordIndex':
      return visit(node.field);
    case 'mapField':
    case 'mapFieldType':
      visit(node.key);
      return visit(node.value);
    case 'binary':
      return each(node.segments, visit);
    case 'segment':
      visit(node.value);
      return optional(node.size, visit);
    case 'unaryOp':
      return visit(node.operand);
    case 'remoteFun':
      visit(node.module);
      visit(node.name);
      return visit(node.arity);
    case 'block':
      return each(node.body, visit);
    case 'receive':
      each(node.clauses, visit);
      optional(node.timeout, visit);
      return each(node.after, visit);
    case 'try':
      each(node.body, visit);
      each(node.clauses, visit);
      each(node.handlers, visit);
      return each(node.after, visit);
    case 'catchClause':
      optional(node.class, visit);
      visit(node.reason);
      optional(node.stacktrace, visit);
      guards(node.guards, visit);
      return each(node.body, visit);
    case 'catch':
      return visit(node.expression);
    case 'maybe':
      each(node.body, visit);
      return optional(node.else, visit);
    case 'listComprehension':
    case 'mapComprehension':
      each(node.templates, visit);
      return each(node.qualifiers, visit);
    case 'binaryComprehension':
      visit(node.template);
      return each(node.qualifiers, visit);
    case 'generator':
      visit(node.pattern);
      return visit(node.input);
    case 'zip':
    case 'unionType':
      return each(node.members, visit);
    case 'namedType':
      return each(node.args, visit);
    case 'remoteType':
      visit(node.module);
      visit(node.name);
      return each(node.args, visit);
    case 'annotatedType':
      visit(node.variable);
      return visit(node.annotated);
    case 'rangeType':
      visit(node.from);
      return visit(node.to);
    case 'typeOp':
      return each(node.operands, visit);
    case 'listType':
      return optional(node.element, visit);
    case 'recordType':
      visit(node.name);
      return each(node.fields, visit);
    case 'binaryType':
      optional(node.base, visit);
      return optional(node.unit, visit);
    case 'funType':
      if (node.parameters) each(node.parameters, visit);
      return optional(node.result, visit);
    case 'signature':
      visit(node.funType);
      return each(node.constraints, visit);
    case 'constraint':
      visit(node.variable);
      return visit(node.bound);
    case 'spec':
    case 'callback':
      return each(node.signatures, visit);
    case 'typeDefinition':
      each(node.parameters, visit);
      return visit(node.definition);
    case 'fieldDefinition':
      visit(node.field);
      optional(node.default, visit);
      return optional(node.annotation, visit);
    case 'exportAttribute':
    case 'importAttribute':
      return each(node.functions, visit);
    case 'macroUse':
    case 'unexpandedAttribute':
      return each(node.args ?? [], visit);
    case 'concatenation':
      return each(node.parts, visit);
    case 'guarded':
      optional(node.pattern, visit);
      return guards(node.guards, visit);
    case 'define':
      each(node.parameters ?? [], visit);
      return each(node.body, visit);
    case 'conditional':
      return optional(node.condition, visit);
    case 'stringified':
    case 'raw':
    case 'undef':
    case 'include':
    case 'float':
    case 'char':
    case 'localFun':
    case 'typeVar':
    case 'functionName':
    case 'moduleAttribute':
    case 'importRecordAttribute':
    case 'fileAttribute':
    case 'attribute':
    case 'problem':
    case 'eof':
      return;
    default:
      return node satisfies never;
  }
}

function each(nodes: readonly WrittenNode[], visit: Visit): void {
  for (const node of nodes) visit(node);
}

function optional(node: WrittenNode | undefined, visit: Visit): void {
  if (node) visit(node);
}

function guards(alternatives: readonly (readonly WrittenNode[])[], visit: Visit): void {
  for (const tests of alternatives) each(tests, visit);
}
