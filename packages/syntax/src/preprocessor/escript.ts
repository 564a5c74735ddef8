import { basename } from 'node:path';
import { Fault, placeAt } from '../problems/fault.js';
import type { Source } from '../source.js';
import { string } from '../terms/term.js';
import type { Form } from '../tree/forms.js';

const MODES = ['compile', 'interpret', 'debug', 'native'];

/** `escript` adds a time stamp too, which would make findings differ from run to run. */
export function scriptModuleName(path: string): string {
  return `${basename(path).replaceAll('.', '_')}__escript`;
}

/** Adds the `-module` and the export of `main/1` that a script may leave out. */
export function completeScript(forms: readonly Form[], source: Source, name: string): Form[] {
  const place = { source, ...placeAt(0) };
  const result = forms.map(checkMode);
  let head = result.findIndex((form, index) => index > 0 && form.type !== 'problem');
  if (result[head]?.type !== 'moduleAttribute') {
    head = 1;
    result.splice(head, 0, { type: 'moduleAttribute', ...place, name, parameters: undefined });
  }
  if (!forms.some(exportsMain)) {
    const main = { type: 'functionName', ...place, name: 'main', arity: 1 } as const;
    result.splice(head + 1, 0, { type: 'exportAttribute', ...place, functions: [main] });
  }
  return result;
}

function exportsMain(form: Form): boolean {
  return (
    form.type === 'exportAttribute' &&
    form.functions.some(({ name, arity }) => name === 'main' && arity === 1)
  );
}

function checkMode(form: Form): Form {
  if (form.type !== 'attribute' || form.name !== 'mode') return form;
  if (form.value.type === 'atom' && MODES.includes(form.value.value)) return form;
  const message = string("a script's -mode must be compile, interpret or debug");
  return new Fault('erl_parse', message, form).toProblem(form.source, form);
}
