import type { ParsedModule } from '../../parsed-module.js';
import { NO_POSITION } from '../../problems/fault.js';
import { explain } from '../../problems/messages.js';
import { atom, isAtom, type Term } from '../../terms/term.js';
import type { Expression } from '../../tree/expressions.js';
import type { FieldDefinition, Form, FunctionName, Problem } from '../../tree/forms.js';
import type { Located } from '../../tree/located.js';
import type { WrittenText } from '../../written.js';
import { readFileName } from '../annotation.js';
import { readExpression, readFunClauses } from './expressions.js';
import { MalformedFormError, Reader, tagOf, type ReadOptions } from './reader.js';
import { readSignature, readType, readTypeVariable } from './types.js';

const NO_TEXT: WrittenText = {
  tokens: [],
  tokensOf: () => [],
  comments: [],
  macroDefinitions: [],
  macroUses: [],
  includes: [],
  skipped: [],
};

/** A module from its forms in Erlang's abstract format. Throws `MalformedFormError`. */
export function moduleFromAbstract(
  terms: readonly Term[],
  options: ReadOptions & { readonly features: ReadonlySet<string> },
): ParsedModule {
  const reader = new Reader(options);
  const forms = terms.flatMap((term, index) => {
    try {
      const form = readForm(reader, term);
      return [...(form ? [form] : []), ...reader.problems.splice(0)];
    } catch (error) {
      if (!(error instanceof MalformedFormError)) throw error;
      throw new MalformedFormError(`form ${index + 1} is malformed: ${error.message}`);
    }
  });
  return {
    source: reader.source(options.path),
    encoding: 'utf-8',
    forms,
    complete: true,
    features: options.features,
    written: NO_TEXT,
  };
}

/** An expression from Erlang's abstract format. Throws `MalformedFormError`. */
export function expressionFromAbstract(term: Term): Expression {
  return readExpression(new Reader({ path: 'nofile' }), term);
}

function readForm(reader: Reader, term: Term): Form | undefined {
  const tag = tagOf(term);
  if (tag === 'error' || tag === 'warning') return readProblem(reader, tag, reader.pair(term, 'a form')[1]);
  const {
    shape,
    place: annotated,
    part,
  } = reader.expect(term, 'a form', 'function/3', 'attribute/2', 'eof/0');
  // A file in the annotation of a form counts for nothing, unlike one further in.
  const place = { ...annotated, source: reader.source() };
  if (shape === 'eof/0') return { type: 'eof', ...place };
  const name = reader.name(part(0));
  if (shape === 'attribute/2') return readAttribute(reader, place, name, part(1));
  const arity = reader.count(part(1));
  return { type: 'function', ...place, name, arity, clauses: readFunClauses(reader, part(2), arity) };
}

function readProblem(reader: Reader, severity: Problem['severity'], info: Term): Problem {
  const [location, module, descriptor, extra] = info.type === 'tuple' ? info.elements : [];
  if (!location || !module || !descriptor || extra) reader.fail('{Location, Module, Descriptor}', info);
  const nowhere = { source: reader.source(), start: 0, end: 0, at: NO_POSITION, macro: undefined };
  const place = isAtom(location, 'none') ? nowhere : reader.place(location);
  const name = reader.name(module);
  const { message, help } = explain(name, descriptor);
  return { type: 'problem', ...place, severity, module: name, descriptor, message, help };
}

function readAttribute(reader: Reader, place: Located, name: string, value: Term): Form | undefined {
  switch (name) {
    case 'module': {
      if (value.type === 'atom')
        return { type: 'moduleAttribute', ...place, name: value.value, parameters: undefined };
      const [module, parameters] = reader.pair(value, 'the name of a module');
      return {
        type: 'moduleAttribute',
        ...place,
        name: reader.name(module),
        parameters: readNames(reader, parameters),
      };
    }
    case 'export':
      return { type: 'exportAttribute', ...place, functions: readFunctionNames(reader, place, value) };
    case 'import': {
      const [module, names] = reader.pair(value, '{Module, Functions}');
      const functions = readFunctionNames(reader, place, names);
      return { type: 'importAttribute', ...place, module: reader.name(module), functions };
    }
    case 'import_record': {
      const [module, names] = reader.pair(value, '{Module, Records}');
      return {
        type: 'importRecordAttribute',
        ...place,
        module: reader.name(module),
        names: readNames(reader, names),
      };
    }
    case 'file': {
      const [file, line] = reader.pair(value, '{File, Line}');
      reader.path = readFileName(file) ?? reader.name(file);
      return {
        type: 'fileAttribute',
        ...place,
        path: reader.path,
        line: reader.count(line),
        generated: false,
      };
    }
    case 'record':
    case 'native_record': {
      const [record, definitions] = reader.pair(value, '{Name, Fields}');
      const fields = reader.each(definitions, readFieldDefinition);
      return {
        type: 'recordDefinition',
        ...place,
        name: reader.name(record),
        native: name === 'native_record',
        fields,
      };
    }
    case 'type':
    case 'opaque':
    case 'nominal':
      return readTypeDefinition(reader, place, name, value);
    case 'spec':
    case 'callback': {
      const [target, signatures] = reader.pair(value, '{Function, Types}');
      return {
        type: name,
        ...place,
        ...readSpecTarget(reader, target),
        signatures: reader.oneOrMore(signatures, readSignature),
      };
    }
    default:
      return { type: 'attribute', ...place, name, value };
  }
}

function readNames(reader: Reader, term: Term): string[] {
  return reader.list(term).map((name) => reader.name(name));
}

function readFunctionNames(reader: Reader, place: Located, term: Term): FunctionName[] {
  return reader.list(term).map((element) => {
    const [name, arity] = reader.pair(element, '{Name, Arity}');
    return { type: 'functionName', ...place, name: reader.name(name), arity: reader.count(arity) };
  });
}

function readFieldDefinition(reader: Reader, term: Term): FieldDefinition {
  const [, untyped, annotation, extra] = term.type === 'tuple' ? term.elements : [];
  if (tagOf(term) === 'typed_record_field' && untyped && annotation && !extra) {
    return { ...readFieldDefinition(reader, untyped), annotation: readType(reader, annotation) };
  }
  const { shape, place, part } = reader.expect(term, 'a record_field', 'record_field/1', 'record_field/2');
  const initial = shape === 'record_field/2' ? readExpression(reader, part(1)) : undefined;
  return {
    type: 'fieldDefinition',
    ...place,
    field: reader.atomLiteral(part(0)),
    default: initial,
    annotation: undefined,
  };
}

function readTypeDefinition(
  reader: Reader,
  place: Located,
  kind: 'type' | 'opaque' | 'nominal',
  value: Term,
): Form | undefined {
  const [name, definition, parameters, extra] = value.type === 'tuple' ? value.elements : [];
  if (!name || !definition || !parameters || extra) reader.fail('{Name, Type, Parameters}', value);
  if (tagOf(name) === 'record') {
    const [field] = reader.each(definition, readFieldDefinition);
    const descriptor = atom('old_abstract_code');
    const where = field ? { ...place, start: field.start, end: field.end, at: field.at } : place;
    reader.complain(where, descriptor, explain('erl_lint', descriptor).message);
    return undefined;
  }
  return {
    type: 'typeDefinition',
    ...place,
    kind,
    name: reader.name(name),
    parameters: reader.each(parameters, readTypeVariable),
    definition: readType(reader, definition),
  };
}

function readSpecTarget(
  reader: Reader,
  term: Term,
): { module: string | undefined; name: string; arity: number } {
  const [arity, name, module, extra] = term.type === 'tuple' ? term.elements.toReversed() : [];
  if (!arity || !name || extra) reader.fail('{Name, Arity} or {Module, Name, Arity}', term);
  return { module: module && reader.name(module), name: reader.name(name), arity: reader.count(arity) };
}
