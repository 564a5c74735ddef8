import { atom, integer, string, tuple, type Term } from '../../terms/term.js';
import type { FieldDefinition, FileAttribute, Form, FunctionName } from '../../tree/forms.js';
import { writeAnnotations } from '../annotation.js';
import { clausesToAbstract, expressionToAbstract } from './expressions.js';
import { listOf, locationOf, node } from './nodes.js';
import { signatureToAbstract, typeToAbstract, type BuiltInTypes } from './types.js';

/** A form in Erlang's abstract format, as `epp:parse_file` gives it when asked for columns. */
export function formToAbstract(form: Form, release: BuiltInTypes): Term {
  const attribute = (name: string, value: Term): Term => node('attribute', form, atom(name), value);
  switch (form.type) {
    case 'function':
      return node('function', form, atom(form.name), integer(form.arity), clausesToAbstract(form.clauses));
    case 'moduleAttribute':
      return attribute(
        'module',
        form.parameters ? tuple(atom(form.name), listOf(form.parameters, atom)) : atom(form.name),
      );
    case 'exportAttribute':
      return attribute('export', listOf(form.functions, functionName));
    case 'importAttribute':
      return attribute('import', tuple(atom(form.module), listOf(form.functions, functionName)));
    case 'importRecordAttribute':
      return attribute('import_record', tuple(atom(form.module), listOf(form.names, atom)));
    case 'recordDefinition': {
      const fields = listOf(form.fields, (field) => fieldDefinition(field, release));
      return attribute(form.native ? 'native_record' : 'record', tuple(atom(form.name), fields));
    }
    case 'typeDefinition': {
      const parameters = listOf(form.parameters, (parameter) => typeToAbstract(parameter, release));
      return attribute(
        form.kind,
        tuple(atom(form.name), typeToAbstract(form.definition, release), parameters),
      );
    }
    case 'spec':
    case 'callback': {
      const module = form.module === undefined ? [] : [atom(form.module)];
      const signatures = listOf(form.signatures, (signature) => signatureToAbstract(signature, release));
      return attribute(form.type, tuple(tuple(...module, atom(form.name), integer(form.arity)), signatures));
    }
    case 'fileAttribute':
      return fileAttribute(form);
    case 'attribute':
      return attribute(form.name, form.value);
    case 'problem':
      return tuple(atom(form.severity), tuple(locationOf(form, form.at), atom(form.module), form.descriptor));
    case 'eof':
      return node('eof', form);
  }
}

function fileAttribute(form: FileAttribute): Term {
  const { line, column = 1 } = form.source.position(form.at);
  const annotations = {
    ...(form.generated && { generated: true as const }),
    location: [line, column] as const,
  };
  const value = tuple(string(form.path), integer(form.line));
  return tuple(atom('attribute'), writeAnnotations(annotations), atom('file'), value);
}

function functionName({ name, arity }: FunctionName): Term {
  return tuple(atom(name), integer(arity));
}

function fieldDefinition(field: FieldDefinition, release: BuiltInTypes): Term {
  const initial = field.default ? [expressionToAbstract(field.default)] : [];
  const untyped = node('record_field', field, expressionToAbstract(field.field), ...initial);
  if (!field.annotation) return untyped;
  return tuple(atom('typed_record_field'), untyped, typeToAbstract(field.annotation, release));
}
