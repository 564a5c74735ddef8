import {
  flattenTerm,
  isAtom,
  nameArityOf,
  valueOfOption,
  type Attribute,
  type Model,
  type NameArity,
  type Term,
} from '@erlint/sdk';

/** Each value of `{option, Values}` in the module's `-compile` attributes, with its attribute. */
export function optionEntries(model: Model, option: string): { attribute: Attribute; entry: Term }[] {
  return model.attributes('compile').flatMap((attribute) =>
    flattenTerm(attribute.value).flatMap((term) => {
      const value = valueOfOption(term, option);
      return value === undefined ? [] : flattenTerm(value).map((entry) => ({ attribute, entry }));
    }),
  );
}

/** Whether an option such as `{nowarn_unused_function, [f/1]}` names the function or type. */
export function isListed(model: Model, option: string, { name, arity }: NameArity): boolean {
  return model.options.values(option).some((term) => {
    const listed = nameArityOf(term);
    return listed?.name === name && listed.arity === arity;
  });
}

/** Whether `nowarn_bif_clash` has the last word among the compiler's own options. */
export function refusesBifClashWarning({ options }: Model): boolean {
  const last = options.all.findLast((option) => isAtom(option, 'warn_bif_clash', 'nowarn_bif_clash'));
  return isAtom(last, 'nowarn_bif_clash');
}
