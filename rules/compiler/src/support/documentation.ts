import {
  forEachChild,
  isAtom,
  type Attribute,
  type Form,
  type Model,
  type Node,
  type NodeOf,
} from '@erlint/sdk';

export type Documentable = NodeOf<'function' | 'typeDefinition' | 'callback'>;

/** A function, a type or a callback, with what the `-doc` attributes above it say. */
export interface Entry {
  readonly kind: 'function' | 'type' | 'callback';
  readonly name: string;
  readonly arity: number;
  readonly form: Documentable;
  /** The `-doc false`. */
  readonly hiddenBy: Attribute | undefined;
  /** By a text, or by being the same as something else. */
  readonly isDescribed: boolean;
}

export function hides({ value }: Attribute): boolean {
  return isAtom(value, 'false', 'hidden');
}

export function entriesOf({ forms }: Model): Entry[] {
  const entries: Entry[] = [];
  let docs: Attribute[] = [];
  for (const form of forms) {
    if (form.type === 'attribute' && form.name === 'doc') docs.push(form);
    if (!isDocumentable(form)) continue;
    const isType = form.type === 'typeDefinition';
    entries.push({
      kind: isType ? 'type' : form.type,
      name: form.name,
      arity: isType ? form.parameters.length : form.arity,
      form,
      hiddenBy: docs.findLast(hides),
      isDescribed: docs.some(describes),
    });
    docs = [];
  }
  return entries;
}

function describes(attribute: Attribute): boolean {
  const { value } = attribute;
  return value.type === 'map' ? value.entries.some(([key]) => isAtom(key, 'equiv')) : !hides(attribute);
}

function isDocumentable(form: Form): form is Documentable {
  return form.type === 'function' || form.type === 'typeDefinition' || form.type === 'callback';
}

/** The module's types that a form names, by itself or through the fields of records. */
export function typesIn(form: Node, model: Model): Set<Node> {
  const found = new Set<Node>();
  const records = new Set<string>();
  const visit = (node: Node): void => {
    const type = node.type === 'namedType' ? model.types.get(node.name, node.args.length) : undefined;
    if (type) found.add(type.definition);
    if (node.type === 'recordType' && !records.has(node.name.value)) {
      records.add(node.name.value);
      const narrowed = new Set(node.fields.map(({ field }) => field.value));
      for (const { name, definition } of model.records.get(node.name.value)?.fields.values() ?? []) {
        if (definition.annotation && !narrowed.has(name)) visit(definition.annotation);
      }
    }
    forEachChild(node, visit);
  };
  visit(form);
  return found;
}

/** Those, and the types that they are defined by. An opaque type shows nothing of its definition. */
export function typesShownBy(types: Iterable<Node>, model: Model): ReadonlySet<Node> {
  const shown = new Set(types);
  for (const type of shown) {
    if (type.type === 'typeDefinition' && type.kind === 'type')
      for (const next of typesIn(type, model)) shown.add(next);
  }
  return shown;
}

/** The types that callbacks and the specs of exported functions name. */
export function typesOfInterface(model: Model): Node[] {
  return model.forms
    .filter((form) => form.type === 'callback' || (form.type === 'spec' && isPublic(form, model)))
    .flatMap((form) => [...typesIn(form, model)]);
}

/** `export_all` counts only as an attribute of its own. */
export function isPublic({ name, arity }: { name: string; arity: number }, model: Model): boolean {
  return (
    model.exports.has(name, arity) ||
    model.attributes('compile').some(({ value }) => isAtom(value, 'export_all'))
  );
}
