import type { NameArity } from '@erlint/otp';
import { flattenTerm, listElements, textOf, type Form, type Term } from '@erlint/syntax';
import { withAddedFunctions } from './added-code.js';
import { atomIn, subjectOf, tagOf } from './descriptors.js';
import { atomsAmong } from './options.js';
import type { Transform } from './transform.js';

type Arities = Readonly<Record<string, readonly number[]>>;

// prettier-ignore
const SHARED: Arities = {
  exported_records: [0], new: [1], info: [1, 2], pos: [2], is_record: [1, 2], get: [2], set: [2], fromlist: [2],
  frommap: [2], lens: [2],
};
// prettier-ignore
const PER_RECORD: Arities = {
  new: [0, 1], get: [2], set: [2], pos: [1], fromlist: [1, 2], frommap: [1, 2], info: [1], lens: [1],
};
/** Added when a record has older versions, named as `name__1`. */
const FOR_VERSIONS: Arities = { info: [3], convert: [2] };

/** parse_trans's: adds and exports accessors and types, such as `'#new-name'/0`, for the records in `-export_records`. */
export const exprecs: Transform = (forms, { effects }) => {
  const records = valuesOf(forms, 'export_records').flatMap((value) => atomsAmong(flattenTerm(value)));
  if (records.length === 0) return forms;
  const prefix = patternIn(forms, 'exprecs_prefix') ?? ['#', 'operation', '-'];
  const fullName = patternIn(forms, 'exprecs_fname') ?? ['prefix', 'record'];
  const sharedName = (operation: string): string => spell(prefix, { operation });
  const nameFor = (record: string, operation: string): string =>
    spell(fullName, { prefix: sharedName(operation), operation, record });

  const versions = forms.flatMap((form) =>
    form.type === 'recordDefinition' && records.some((record) => form.name.startsWith(`${record}__`))
      ? form.name
      : [],
  );
  const types = records.flatMap((record) => [nameFor(record, 'prop'), nameFor(record, 'attr')]);
  const explained = new Map([
    ['unused_record', [...records, ...versions]],
    ['undefined_type', types],
  ]);
  effects.refute((errorInfo) => explained.get(tagOf(errorInfo))?.includes(subjectOf(errorInfo)) ?? false);
  return withAddedFunctions(forms, [
    ...functionsOf(SHARED, sharedName),
    ...(versions.length > 0 ? functionsOf(FOR_VERSIONS, sharedName) : []),
    ...versions.map((record) => ({ name: nameFor(record, 'info'), arity: 1 })),
    ...records.flatMap((record) => functionsOf(PER_RECORD, (operation) => nameFor(record, operation))),
  ]);
};

function valuesOf(forms: readonly Form[], attribute: string): Term[] {
  return forms.flatMap((form) => (form.type === 'attribute' && form.name === attribute ? form.value : []));
}

function patternIn(forms: readonly Form[], attribute: string): string[] | undefined {
  const value = valuesOf(forms, attribute).at(-1);
  return value && listElements(value)?.map((part) => atomIn(part) ?? textOf(part) ?? '');
}

function spell(pattern: readonly string[], parts: Readonly<Record<string, string>>): string {
  return pattern.map((part) => (Object.hasOwn(parts, part) ? parts[part] : part)).join('');
}

function functionsOf(arities: Arities, nameOf: (operation: string) => string): NameArity[] {
  return Object.entries(arities).flatMap(([operation, all]) =>
    all.map((arity) => ({ name: nameOf(operation), arity })),
  );
}
