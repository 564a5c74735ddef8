import type { Release } from '@erlint/otp';
import { list, listElements, type Attribute, type Form, type Term } from '@erlint/syntax';
import { isCompileAttribute, valueOfOption } from '../model/compiler-options.js';
import { withAddedFunctions } from './added-code.js';
import { declaredTransform, type TransformDeclaration } from './declaration.js';
import { diameterExprecs } from './diameter.js';
import { Effects } from './effects.js';
import { ejabberdSql } from './ejabberd-sql.js';
import { eunitAutoexport, eunitStriptests } from './eunit.js';
import { exprecs } from './exprecs.js';
import { lagerTransform } from './lager.js';
import { msTransform } from './match-specs/ms-transform.js';
import { merlTransform } from './merl.js';
import { properPropRemover, properTransformer, properUnusedImportsRemover } from './proper.js';
import { qlcTransform } from './qlc.js';
import { rekt } from './rekt.js';
import type { Transform } from './transform.js';

/** Nothing, that is, that the compiler's checks or another module could notice. */
const changesNothing: Transform = (forms) => forms;

const BUILT_IN = new Map<string, Transform>([
  ['eunit_autoexport', eunitAutoexport],
  ['eunit_striptests', eunitStriptests],
  ['ms_transform', msTransform],
  ['qlc', qlcTransform],
  ['qlc_pt', qlcTransform],
  ['merl_transform', merlTransform],
  ['diameter_exprecs', diameterExprecs],
  ['lager_transform', lagerTransform],
  ['proper_transformer', properTransformer],
  ['proper_prop_remover', properPropRemover],
  ['proper_unused_imports_remover', properUnusedImportsRemover],
  // PropEr's own sources use this one.
  ['vararg', declaredTransform({ replaces: ['MAKE_FUN/3'] })],
  ['triq_autoexport', declaredTransform({ exports: ['prop_*/0'] })],
  ['exprecs', exprecs],
  ['ct_expand', declaredTransform({ replaces: ['ct_expand:term/1'] })],
  ['parse_trans_codegen', declaredTransform({ interprets: ['codegen:*/*'] })],
  ['stacktrace_transform', declaredTransform({ replaces: ['erlang:get_stacktrace/0'] })],
  ['rekt', rekt],
  ['ejabberd_sql_pt', ejabberdSql],
  ['emqx_bpapi_trans', (forms) => withAddedFunctions(forms, [{ name: 'bpapi_meta', arity: 0 }])],
  ['cth_readable_transform', changesNothing],
  ['sys_pre_attributes', changesNothing],
  ['jit_dwarf_pt', changesNothing],
  ['gradualizer_prelude_parse_trans', changesNothing],
]);

export function isBuiltInTransform(name: string): boolean {
  return BUILT_IN.has(name);
}

/** A parse transform that a module is compiled with. */
export interface TransformUse {
  readonly name: string;
  /** Absent when the compiler's options name it. */
  readonly attribute: Attribute | undefined;
}

export interface TransformedModule {
  readonly forms: readonly Form[];
  readonly uses: readonly TransformUse[];
  /** Those that are neither built in nor declared. */
  readonly unknown: readonly TransformUse[];
  /** Absent when the module has no transform. */
  readonly effects: Effects | undefined;
}

/** A module's forms as they are to be linted, after the transforms that its options and attributes name. */
export function applyTransforms(
  forms: readonly Form[],
  options: readonly Term[],
  release: Release,
  declared?: ReadonlyMap<string, TransformDeclaration>,
): TransformedModule {
  const uses = transformsAmong(options, undefined);
  for (const form of forms) {
    if (isCompileAttribute(form)) uses.push(...transformsAmong(optionsOf(form), form));
  }
  if (uses.length === 0) return { forms, uses, unknown: [], effects: undefined };

  const context = { options, release, effects: new Effects() };
  const unknown: TransformUse[] = [];
  let transformed: readonly Form[] = forms.flatMap(withoutTransformOptions);
  for (const use of uses) {
    const declaration = declared?.get(use.name);
    const transform = declaration ? declaredTransform(declaration) : BUILT_IN.get(use.name);
    if (transform) transformed = transform(transformed, context);
    else if (!unknown.some(({ name }) => name === use.name)) unknown.push(use);
  }
  return { forms: transformed, uses, unknown, effects: context.effects };
}

/** The compiler looks for transforms only at the top of the list, though it flattens it for other options. */
function optionsOf({ value }: Attribute): readonly Term[] {
  return listElements(value) ?? [value];
}

function transformsAmong(options: readonly Term[], attribute: Attribute | undefined): TransformUse[] {
  return options.flatMap((option) => {
    const module = valueOfOption(option, 'parse_transform');
    return module?.type === 'atom' ? [{ name: module.value, attribute }] : [];
  });
}

/** So `-compile({parse_transform, …})` may stand anywhere, even before `-module`. */
function withoutTransformOptions(form: Form): Form[] {
  if (!isCompileAttribute(form)) return [form];
  const options = optionsOf(form);
  const others = options.filter((option) => valueOfOption(option, 'parse_transform') === undefined);
  if (others.length === options.length) return [form];
  return form.value.type === 'tuple' ? [] : [{ ...form, value: list(others) }];
}
