import { defineRule, foldConstant, show, type Expression } from '@erlint/sdk';
import { showRecord, type FieldOfRecord } from '../support/record-uses.js';
import { unusualRecordUses } from '../support/shortlists.js';
import { isGuardLike } from '../support/trees.js';

export default defineRule({
  docs: {
    summary: 'Something that only a tuple record can do.',
    reason:
      'A native record has constant defaults and no indices, cannot be built in a guard, and its type cannot be narrowed.',
    bad: `-record #job{id = make_ref()}.`,
    good: `-record #job{id = none}.`,
  },
  level: 'error',
  releases: { from: 29 },
  messages: {
    default: ({ record, field }: FieldOfRecord) =>
      `the default of field ${show(field)} of ${showRecord(record)} is not a constant`,
    index: ({ record, field }: FieldOfRecord) =>
      `field ${show(field)} of the native record ${showRecord(record)} has no index`,
    inGuard: () => 'a native record cannot be built in a guard',
    fieldTypes: () => 'the type of a native record cannot narrow its fields',
  },
  compiler: {
    descriptors: {
      default: '{illegal_native_record_default,Record,Field}',
      index: '{native_record_illegal_record_index,Record,Field}',
      inGuard: 'native_record_in_guard',
      fieldTypes: 'native_record_field_types',
    },
  },
  create: (context) => ({
    module() {
      const { model, report } = context;
      for (const { name: record, definition, fields } of model.records.values()) {
        if (!definition.native) continue;
        for (const { name: field, definition: node } of fields.values()) {
          if (node.default !== undefined && !isConstant(node.default))
            report(node, 'default', { record, field });
        }
      }
      for (const { node, kind, role, fields } of unusualRecordUses(context)) {
        if (kind !== 'native' && kind !== 'external') continue;
        if (node.type === 'recordIndex')
          report(node, 'index', { record: node.name, field: node.field.value });
        else if (node.type === 'record' && isGuardLike(role)) report(node, 'inGuard');
        else if (role === 'type' && kind === 'native' && fields[0] !== undefined)
          report(fields[0].node, 'fieldTypes');
      }
    },
  }),
});

function isConstant(node: Expression): boolean {
  switch (node.type) {
    case 'string':
      return true;
    case 'list':
      return node.elements.every(isConstant) && (node.tail === undefined || isConstant(node.tail));
    case 'tuple':
      return node.elements.every(isConstant);
    case 'map':
      return node.fields.every(({ key, value }) => isConstant(key) && isConstant(value));
    case 'binary':
      // Of all constant binaries, the compiler accepts only those made of strings.
      return node.segments.every(({ value }) => value.type === 'string');
    default:
      return foldConstant(node) !== undefined;
  }
}
