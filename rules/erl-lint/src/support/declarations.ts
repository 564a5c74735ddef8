import {
  isPredefinedFunction,
  nameAritiesOf,
  type Attribute,
  type Model,
  type NameArity,
  type ReportDetails,
  type Span,
} from '@erlint/sdk';

/** The attributes of a name that are in a place where they count. */
export function wellPlaced(model: Model, name: string): Attribute[] {
  return model.attributes(name).filter((attribute) => !model.misplaced.has(attribute));
}

/** What the module says that it exports, whether or not it defines it. */
export function declaredExports(model: Model): NameArity[] {
  return model.options.has('export_all') ? [...model.functions] : [...model.exports];
}

export function isDeclaredExport(model: Model, { name, arity }: NameArity): boolean {
  if (name === 'module_info' && arity <= 1) return true;
  return (model.options.has('export_all') ? model.functions : model.exports).has(name, arity);
}

export interface TypeExport {
  readonly attribute: Attribute;
  readonly type: NameArity;
  /** Its place in the attribute's list, and the length of that. */
  readonly index: number;
  readonly count: number;
  /** Where the type was first exported, if not here. */
  readonly earlier: Attribute | undefined;
}

/** Each entry of each sound `-export_type`. */
export function typeExports(model: Model): TypeExport[] {
  const first = new Map<string, Attribute>();
  return wellPlaced(model, 'export_type').flatMap((attribute) =>
    (nameAritiesOf(attribute.value) ?? []).map((type, index, { length: count }) => {
      const key = `${type.name}/${type.arity}`;
      const earlier = first.get(key);
      if (earlier === undefined) first.set(key, attribute);
      return { attribute, type, index, count, earlier };
    }),
  );
}

export function isDefined(model: Model, { name, arity }: NameArity): boolean {
  return model.functions.has(name, arity) || isPredefinedFunction(name, arity);
}

/** The file that the compiler takes for the module's own. Forms that come with no `-file` have none. */
export function ownFile(model: Model): string | undefined {
  return model.forms.find((form) => form.type === 'fileAttribute')?.path;
}

export function firstHere(earlier: Span): ReportDetails {
  return { related: [{ target: earlier, message: 'first here' }] };
}
