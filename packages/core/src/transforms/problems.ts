import type { Form, FunctionDefinition, Located, Problem, Term } from '@erlint/syntax';
import { placeOf } from './added-code.js';

/** What a transform has against a piece of code. */
export interface Objection {
  readonly node: Located;
  readonly descriptor: Term;
  readonly message: string;
  readonly help?: string;
  readonly severity?: Problem['severity'];
}

/** The forms, with each function preceded by what the transform of `module` objects to in it. */
export function withObjections(
  forms: readonly Form[],
  module: string,
  objectionsTo: (definition: FunctionDefinition) => readonly Objection[],
): readonly Form[] {
  const toProblem = ({ node, descriptor, message, help, severity = 'error' }: Objection): Problem => ({
    type: 'problem',
    ...placeOf(node),
    severity,
    module,
    descriptor,
    message,
    help,
  });
  return forms.flatMap((form): Form | Form[] =>
    form.type === 'function' ? [...objectionsTo(form).map(toProblem), form] : form,
  );
}
