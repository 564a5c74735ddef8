import type { Model, ModuleContext, Node, NodeOf } from '@erlint/sdk';

/** The first release that always updates a record with `setelement/3`. */
const ALWAYS_SETS_FROM = 26;

/**
 * Where the compiler puts the code for an update. It sets elements, and stands at the field that comes first in the
 * record, or it builds a new tuple and stands at the old one.
 */
export function placeOfUpdate(
  node: NodeOf<'recordUpdate'>,
  { model, release }: ModuleContext,
): Node | undefined {
  const record = node.module === undefined ? model.records.get(node.name ?? '') : undefined;
  if (record?.definition.native !== false) return undefined;
  const { fields } = node;
  if (fields.length === 0 || (release.number < ALWAYS_SETS_FROM && fields.length * 2 > record.fields.size))
    return node.base;
  const written = (name: string): Node | undefined =>
    fields.find(({ field }) => field.type === 'atom' && field.value === name);
  return [...record.fields.keys()].map(written).find((field) => field !== undefined);
}

export function isNative(node: Node, { records }: Model): boolean {
  if (node.type !== 'record' && node.type !== 'recordUpdate') return false;
  return node.module !== undefined || records.get(node.name ?? '')?.definition.native === true;
}
