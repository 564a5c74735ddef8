import {
  formatName,
  isPredefinedFunction,
  type Callback,
  type FunctionDefinition,
  type Model,
  type NameArity,
  type Signature,
  type Spec,
} from '@erlint/sdk';

export function signaturesOfOtherArity({ signatures, arity }: Spec | Callback): Signature[] {
  return signatures.filter(
    ({ funType }) => funType.parameters !== undefined && funType.parameters.length !== arity,
  );
}

export const MISSING_SPEC_MESSAGES = {
  missing: ({ name, arity }: NameArity): string => `function ${formatName({ name, arity })} has no spec`,
};

export const MISSING_SPEC_DESCRIPTORS = { missing: '{missing_spec,{Name,Arity}}' };

/** The function definitions that have no spec. To the compiler, one that names another module will do. */
export function withoutSpec(model: Model): FunctionDefinition[] {
  const specified = new Set(
    model.forms.flatMap((form) => (form.type === 'spec' ? `${form.name}/${form.arity}` : [])),
  );
  return model.forms.filter(
    (form): form is FunctionDefinition =>
      form.type === 'function' && !specified.has(`${form.name}/${form.arity}`),
  );
}

export function exportedWithoutSpec(model: Model): FunctionDefinition[] {
  return withoutSpec(model).filter(
    ({ name, arity }) =>
      model.functions.get(name, arity)?.exported === true && !isPredefinedFunction(name, arity),
  );
}
