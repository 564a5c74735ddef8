import type { NameArity } from '@erlint/otp';
import type {
  Clause,
  ExportAttribute,
  Expression,
  Form,
  FunctionDefinition,
  Located,
  RecordDefinition,
  Source,
} from '@erlint/syntax';

/** Code that nobody wrote is told by its source, so that any span of it is known too. */
const addedSources = new WeakSet<Source>();
const twins = new WeakMap<Source, Source>();

function asAdded(source: Source): Source {
  addedSources.add(source);
  return source;
}

export function isAddedCode(source: Source): boolean {
  return addedSources.has(source);
}

/** A place with no text, only a made-up line. The compiler puts it in the file of the form that it follows. */
export function placeAfter(previous: Form, line = 0): Located {
  const path = previous.type === 'fileAttribute' ? previous.path : previous.source.path;
  const source = asAdded({ path, text: '', position: () => ({ line, column: undefined }) });
  return { source, start: 0, end: 0, at: 0, macro: undefined };
}

/** A place for added code that has the position of the written code that it stands for. */
export function placeOver(written: Located): Located {
  const { source } = written;
  const twin =
    twins.get(source) ??
    asAdded({ path: source.path, text: source.text, position: (offset) => source.position(offset) });
  twins.set(source, twin);
  return { ...placeOf(written), source: twin };
}

export function placeOf({ source, start, end, at, macro }: Located): Located {
  return { source, start, end, at, macro };
}

export function exportAttribute(place: Located, functions: readonly NameArity[]): ExportAttribute {
  return {
    type: 'exportAttribute',
    ...place,
    functions: functions.map(({ name, arity }) => ({ type: 'functionName', ...place, name, arity })),
  };
}

/** The forms with an `-export` right after `-module`. Without a `-module` they stay as they are. */
export function withExports(forms: readonly Form[], functions: readonly NameArity[]): readonly Form[] {
  const index = forms.findIndex((form) => form.type === 'moduleAttribute');
  const moduleAttribute = forms[index];
  if (!moduleAttribute || functions.length === 0) return forms;
  return forms.toSpliced(index + 1, 0, exportAttribute(placeAfter(moduleAttribute), functions));
}

/** The forms with these functions defined at their end, and exported. */
export function withAddedFunctions(forms: readonly Form[], functions: readonly NameArity[]): readonly Form[] {
  const last = forms.at(-2);
  if (last === undefined) return forms;
  const added = functions.map((each) => addedFunction(placeAfter(last), each));
  return withExports([...forms.slice(0, -1), ...added, ...forms.slice(-1)], functions);
}

/** Stands for a record of which only the names of the fields are known. */
export function addedRecord(place: Located, name: string, fields: readonly string[]): RecordDefinition {
  return {
    type: 'recordDefinition',
    ...place,
    name,
    native: false,
    fields: fields.map((value) => ({
      type: 'fieldDefinition',
      ...place,
      field: { type: 'atom', ...place, value },
      default: undefined,
      annotation: undefined,
    })),
  };
}

/** A clause that ignores its arguments. */
export function catchAllClause(place: Located, arity: number, result?: Expression): Clause {
  return {
    type: 'clause',
    ...place,
    patterns: Array.from({ length: arity }, () => ({ type: 'var', ...place, name: '_' })),
    guards: [],
    body: [result ?? { type: 'atom', ...place, value: 'ok' }],
  };
}

/** Stands for a function that a transform writes. */
export function addedFunction(
  place: Located,
  { name, arity }: NameArity,
  result?: Expression,
): FunctionDefinition {
  return { type: 'function', ...place, name, arity, clauses: [catchAllClause(place, arity, result)] };
}
