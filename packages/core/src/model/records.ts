import type { AtomLiteral, Call, ImportRecordAttribute, RecordField, RecordFieldType } from '@erlint/syntax';
import type { Declarations } from './declarations.js';
import type { Role } from './model.js';
import type { FieldUse, RecordInfo, RecordUse } from './record-facts.js';
import type { Writable } from './writable.js';

type RecordNode = Exclude<RecordUse['node'], Call>;

/** The records known so far, and every use of one. */
export class Records {
  readonly defined = new Map<string, Writable<RecordInfo>>();
  readonly imported = new Map<string, ImportRecordAttribute>();
  readonly uses: RecordUse[] = [];

  constructor(private readonly declarations: Declarations) {}

  /** One name that is taken already voids the whole attribute. */
  import(attribute: ImportRecordAttribute): void {
    if (attribute.names.some((name) => this.defined.has(name) || this.imported.has(name))) return;
    for (const name of attribute.names) this.imported.set(name, attribute);
  }

  noteUse(node: RecordNode, role: Role): Writable<RecordUse> {
    const module = node.type === 'recordIndex' ? undefined : node.module;
    const name = node.type === 'recordType' ? node.name.value : node.name;
    const fields =
      node.type === 'recordAccess' || node.type === 'recordIndex'
        ? [fieldUse(node.field, false)]
        : fieldUses(node.fields);
    return this.add(node, role, module, name, fields);
  }

  noteMention(node: Call, name: string, role: Role): RecordUse {
    return this.add(node, role, undefined, name, []);
  }

  private add(
    node: RecordUse['node'],
    role: Role,
    module: string | undefined,
    name: string | undefined,
    fields: readonly FieldUse[],
  ): Writable<RecordUse> {
    let kind: RecordUse['kind'] = 'external';
    let record: RecordInfo | undefined;
    if (name !== undefined && (module === undefined || module === this.declarations.moduleName)) {
      record = this.defined.get(name);
      if (record !== undefined) kind = record.definition.native ? 'native' : 'tuple';
      else if (!this.imported.has(name)) kind = 'undefined';
    }
    const use = { node, role, module, name, kind, record, fields, flawed: false };
    this.uses.push(use);
    return use;
  }
}

function fieldUses(fields: readonly (RecordField | RecordFieldType)[]): FieldUse[] {
  const seen = fields.length > 1 ? new Set<string>() : undefined;
  return fields.map((node) => {
    const { field } = node;
    // No atom's text can be mistaken for this key.
    const key = field.type === 'atom' ? field.value : `\0${field.name}`;
    const repeated = seen?.has(key) === true;
    seen?.add(key);
    return fieldUse(node, repeated);
  });
}

function fieldUse(node: RecordField | RecordFieldType | AtomLiteral, repeated: boolean): FieldUse {
  const field = node.type === 'atom' ? node : node.field;
  if (field.type === 'atom') return { node, name: field.value, kind: 'named', repeated };
  return { node, name: field.name, kind: field.name === '_' ? 'wildcard' : 'variable', repeated };
}
