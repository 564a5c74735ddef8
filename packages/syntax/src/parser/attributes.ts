import type { Expression } from '../tree/expressions.js';
import type { Form, FunctionName } from '../tree/forms.js';
import { attributeValue, docValue } from './attribute-values.js';
import { buildRecord, untypedFields } from './declarations.js';
import type { Parser } from './parser.js';

export type Arguments = readonly [Expression, ...Expression[]];

/** Checks the arguments of an attribute that has no types in it. The full stop is still to come. */
export function buildAttribute(parser: Parser, name: string, args: Arguments): Form {
  const { nativeRecords } = parser.syntax;
  if (name === 'module') return buildModule(parser, args);
  if (name === 'export') return buildExport(parser, args);
  if (name === 'import') return buildImport(parser, args);
  if (name === 'record') return buildUntypedRecord(parser, args);
  if (name === 'file') return buildFile(parser, args);
  if (name === 'import_record' && nativeRecords) return buildImportRecord(parser, args);
  if (name === 'native_record' && nativeRecords) {
    parser.fail('a native record is declared as -record #name{field, …}', parser.tokens.place(1));
  }
  return buildOther(parser, name, args);
}

function buildModule(parser: Parser, [head, list, extra]: Arguments): Form {
  const name = parser.nameOf(head);
  if (name === undefined || extra) return parser.refuse(head, '-module takes one atom');
  const parameters =
    list &&
    mapList(parser, list, 'a list of variables', (item) => (item.type === 'var' ? item.name : undefined));
  const { source, start, end, at, macro } = parser.endAttribute();
  return { type: 'moduleAttribute', source, start, end, at, macro, name, parameters };
}

function buildExport(parser: Parser, [list, extra]: Arguments): Form {
  if (extra) parser.refuse(extra, '-export takes one list');
  const functions = functionNames(parser, list);
  const { source, start, end, at, macro } = parser.endAttribute();
  return { type: 'exportAttribute', source, start, end, at, macro, functions };
}

function buildImport(parser: Parser, [head, list, extra]: Arguments): Form {
  const module = parser.nameOf(head);
  if (module === undefined || !list || extra)
    return parser.refuse(list ?? head, '-import takes a module and a list');
  const functions = functionNames(parser, list);
  const { source, start, end, at, macro } = parser.endAttribute();
  return { type: 'importAttribute', source, start, end, at, macro, module, functions };
}

function buildImportRecord(parser: Parser, [head, list, extra]: Arguments): Form {
  if (head.type !== 'atom' || !list || extra) {
    return parser.refuse(list ?? head, '-import_record takes a module and a list');
  }
  const names = mapList(parser, list, 'a list of atoms', (item) =>
    item.type === 'atom' ? item.value : undefined,
  );
  const { source, start, end, at, macro } = parser.endAttribute();
  return { type: 'importRecordAttribute', source, start, end, at, macro, module: head.value, names };
}

function buildUntypedRecord(parser: Parser, [head, body, extra]: Arguments): Form {
  if (head.type !== 'atom' || !body || extra)
    return parser.refuse(head, '-record takes a name and its fields');
  return buildRecord(parser, head.value, false, untypedFields(parser, body));
}

function buildFile(parser: Parser, [head, number, extra]: Arguments): Form {
  if (head.type !== 'string' || number?.type !== 'integer' || extra) {
    return parser.refuse(head, '-file takes a string and a line number');
  }
  const { source, start, end, at, macro } = parser.endAttribute();
  const line = Number(number.value);
  return { type: 'fileAttribute', source, start, end, at, macro, path: head.value, line, generated: false };
}

function buildOther(parser: Parser, name: string, [head, extra]: Arguments): Form {
  const isDoc = parser.syntax.docAttributes && (name === 'doc' || name === 'moduledoc');
  if (extra) parser.refuse(isDoc ? head : extra, `-${name} takes one argument`);
  const value = isDoc ? docValue(parser, name, head) : attributeValue(parser, head);
  const { source, start, end, at, macro } = parser.endAttribute();
  return { type: 'attribute', source, start, end, at, macro, name, value };
}

function functionNames(parser: Parser, list: Expression): FunctionName[] {
  return mapList(parser, list, 'a list of Name/Arity', (item): FunctionName | undefined => {
    if (item.type !== 'binaryOp' || item.operator !== '/') return undefined;
    const { source, start, end, left, right } = item;
    const name = parser.nameOf(left) ?? parser.refuse(left, "a function's name must be an atom");
    if (right.type !== 'integer') return parser.refuse(right, 'an arity must be an integer');
    const { at, macro } = left;
    return { type: 'functionName', source, start, end, at, macro, name, arity: Number(right.value) };
  });
}

/** Converts each element of a proper list. The compiler blames a bad first element on the bracket. */
function mapList<T>(
  parser: Parser,
  expression: Expression,
  expected: string,
  convert: (item: Expression) => T | undefined,
): T[] {
  const results: T[] = [];
  for (let list: Expression | undefined = expression; list; list = list.tail) {
    if (list.type !== 'list') return parser.refuse(list, `expected ${expected}`);
    for (const [index, item] of list.elements.entries()) {
      results.push(convert(item) ?? parser.refuse(index === 0 ? list : item, `expected ${expected}`));
    }
  }
  return results;
}
