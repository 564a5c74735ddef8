import type { Release } from '@erlint/otp';
import {
  flattenTerm,
  type Expression,
  type Form,
  type FunctionDefinition,
  type Located,
} from '@erlint/syntax';
import { addedFunction, exportAttribute, placeAfter } from './added-code.js';
import { atomsAmong } from './options.js';
import type { Transform } from './transform.js';

type Accessor = readonly [operation: string, arity: number, line: number];

// The transform gives each function the line of its own source that builds it. These are OTP 25's.
// prettier-ignore
const SHARED: readonly Accessor[] = [
  ['info', 1, 183], ['info', 2, 189], ['new', 1, 198], ['new', 2, 210], ['get', 1, 219], ['get', 2, 228], ['set', 2, 238],
];
// prettier-ignore
const PER_RECORD: readonly Accessor[] = [
  ['new', 0, 247], ['new', 1, 253], ['get', 1, 276], ['get', 2, 283], ['set', 2, 259], ['info', 1, 296],
];
const LINE_SHIFTS = [
  { from: 28, shift: 5 },
  { from: 27, shift: 1 },
];

/** Adds and exports accessors, such as `'#new-name'/0`, for the records in `-export_records`. */
export const diameterExprecs: Transform = (forms, { release }) => {
  const headLength = forms.findIndex((form) => form.type === 'function' || form.type === 'eof');
  const previous = forms[headLength - 1];
  if (!previous) return forms;
  const records = forms
    .slice(0, headLength)
    .flatMap((form) =>
      form.type === 'attribute' && form.name === 'export_records' ? atomsAmong(flattenTerm(form.value)) : [],
    );
  const functions = [
    ...SHARED.map((accessor) => define(accessor, undefined, previous, release)),
    ...records.flatMap((record) => PER_RECORD.map((accessor) => define(accessor, record, previous, release))),
  ];
  return forms.toSpliced(headLength, 0, exportAttribute(placeAfter(previous), functions), ...functions);
};

function define(
  [operation, arity, line]: Accessor,
  record: string | undefined,
  previous: Form,
  release: Release,
): FunctionDefinition {
  const shift = LINE_SHIFTS.find(({ from }) => release.number >= from)?.shift ?? 0;
  const place = placeAfter(previous, line + shift);
  const result = record !== undefined && arity === 0 ? newRecord(place, record) : undefined;
  return addedFunction(place, { name: `#${operation}-${record ?? ''}`, arity }, result);
}

function newRecord(place: Located, name: string): Expression {
  return { type: 'record', ...place, module: undefined, name, fields: [] };
}
