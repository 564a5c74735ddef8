import type { NameArity } from '@erlint/otp';
import { boolean, textOf, type Form, type Term } from '@erlint/syntax';
import { ArityMap } from '../model/arity-map.js';
import { addedFunction, placeAfter, withExports } from './added-code.js';
import { firstValue } from './options.js';
import type { Transform } from './transform.js';
import { exportsOf, functionsOf } from './trees.js';

const DEFAULT_SUFFIXES = {
  eunit_test_suffix: '_test',
  eunit_generator_suffix: '_test_',
  eunit_export_suffix: '_exported_',
};

const RUN_ALL = { name: 'test', arity: 0 };

/** Exports the tests, and adds a `test/0` to a module that has none. */
export const eunitAutoexport: Transform = (forms, { options, release }) => {
  const isTest = testRecogniser(options);
  const functions = new ArityMap(functionsOf(forms));
  const tests = [...functions].filter((each) => isTest(each) || isWrapper(each));
  const last = forms.at(-1);
  const hasModule = forms.some((form) => form.type === 'moduleAttribute');
  if (!last || !hasModule || functions.has(RUN_ALL.name, RUN_ALL.arity)) return withExports(forms, tests);

  const place = placeAfter(last);
  const noDoc: Form[] = release.semantics.docAttributes
    ? [{ type: 'attribute', ...place, name: 'doc', value: boolean(false) }]
    : [];
  return [...withExports(forms, [RUN_ALL, ...tests]), ...noDoc, addedFunction(place, RUN_ALL)];
};

/** Removes the tests that the module does not export itself. */
export const eunitStriptests: Transform = (forms, { options }) => {
  const isTest = testRecogniser(options);
  const exported = new ArityMap(exportsOf(forms));
  const isStripped = (each: NameArity): boolean =>
    isWrapper(each) || (isTest(each) && !exported.has(each.name, each.arity));
  return forms.filter((form) => form.type !== 'function' || !isStripped(form));
};

function testRecogniser(options: readonly Term[]): (candidate: NameArity) => boolean {
  const suffixes = Object.entries(DEFAULT_SUFFIXES).map(([option, fallback]) => {
    const value = firstValue(options, option);
    return (value && textOf(value)) ?? fallback;
  });
  return ({ name, arity }) => arity === 0 && suffixes.some((suffix) => name.endsWith(suffix));
}

function isWrapper({ name, arity }: NameArity): boolean {
  return name === 'eunit_wrapper_' && arity === 1;
}
