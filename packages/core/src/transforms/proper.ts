import type { NameArity } from '@erlint/otp';
import {
  atom,
  integer,
  termsEqual,
  tuple,
  type Call,
  type Expression,
  type Form,
  type Node,
} from '@erlint/syntax';
import { ArityMap } from '../model/arity-map.js';
import { compilerOptions, optionsInFile } from '../model/compiler-options.js';
import { withExports } from './added-code.js';
import type { Effects } from './effects.js';
import { atomsAmong } from './options.js';
import type { Transform, TransformContext } from './transform.js';
import { descendantsOf, exportsOf, functionsOf, localTarget, remoteTarget } from './trees.js';

const PROPER_MODULES = new Set(['proper', 'proper_statem', 'proper_symb', 'proper_types', 'proper_unicode']);

/** Syntax that is younger than PropEr's transforms, which do not look inside it. */
const OVERLOOKED: ReadonlySet<Node['type']> = new Set([
  'map',
  'mapUpdate',
  'mapComprehension',
  'maybe',
  'zip',
]);

/** Exports each `prop_…/0`, and lets a type's name stand as the generator of `?FORALL` and `?LET`. */
export const properTransformer: Transform = (forms, context) => {
  const options = compilerOptions([...context.options, ...optionsInFile(forms)]);
  const isFunction = functionRecogniser(forms, context);
  for (const call of forms.flatMap(visibleCalls)) {
    const [generator] = call.args;
    if (generator && (isForall(call) || isBind(call))) concealTypes(generator, isFunction, context.effects);
  }
  if (options.has('export_all')) return forms;
  const exported = new ArityMap(exportsOf(forms));
  const properties = [...new ArityMap(functionsOf(forms))].filter(
    ({ name, arity }) => arity === 0 && name.startsWith('prop_') && !exported.has(name, arity),
  );
  return withExports(forms, properties);
};

/** Removes each function that has a `?FORALL`. */
export const properPropRemover: Transform = (forms) =>
  forms.filter((form) => form.type !== 'function' || !visibleCalls(form).some(isForall));

/** Drops the imports of PropEr's header that no function calls, when they would be warned of. */
export const properUnusedImportsRemover: Transform = (forms, { options }) => {
  if (!atomsAmong(options).includes('warn_unused_import')) return forms;
  const marker = forms.findIndex(
    (form) => form.type === 'importAttribute' && form.module === 'proper_unused_imports_remover',
  );
  const called = new ArityMap(forms.slice(marker + 1).flatMap(localReferences));
  return forms.map((form, index) => {
    if (index > marker || form.type !== 'importAttribute' || !PROPER_MODULES.has(form.module)) return form;
    return { ...form, functions: form.functions.filter(({ name, arity }) => called.has(name, arity)) };
  });
};

function localReferences(form: Form): NameArity[] {
  if (form.type !== 'function') return [];
  return descendantsOf(form).flatMap((node) => (node.type === 'localFun' ? node : (localTarget(node) ?? [])));
}

function visibleCalls(form: Form): Call[] {
  if (form.type !== 'function' && form.type !== 'recordDefinition') return [];
  const enters = (node: Node): boolean =>
    node.type === 'fun' ? node.name === undefined : !OVERLOOKED.has(node.type);
  return descendantsOf(form, enters).filter((node) => node.type === 'call');
}

function isForall(call: Call): boolean {
  const target = remoteTarget(call);
  return target?.module === 'proper' && target.name === 'forall' && target.arity === 2;
}

function isBind(call: Call): boolean {
  const target = remoteTarget(call);
  return target?.module === 'proper_types' && target.name === 'bind' && target.arity === 3;
}

function functionRecogniser(
  forms: readonly Form[],
  { options, release }: TransformContext,
): (target: NameArity) => boolean {
  const imports = forms.flatMap((form) => (form.type === 'importAttribute' ? form.functions : []));
  const known = new ArityMap<NameArity>([...functionsOf(forms), ...imports]);
  const notAutoImported = compilerOptions([...options, ...optionsInFile(forms)]).values('no_auto_import');
  const isSuppressed = ({ name, arity }: NameArity): boolean =>
    notAutoImported.some((term) => termsEqual(term, tuple(atom(name), integer(arity))));
  return (target) =>
    known.has(target.name, target.arity) ||
    (release.isAutoImported(target.name, target.arity) && !isSuppressed(target));
}

/** In a generator, a call to what is no function names a type, and is turned into a string. */
function concealTypes(
  generator: Expression,
  isFunction: (target: NameArity) => boolean,
  effects: Effects,
): void {
  const local = localTarget(generator);
  if (local && !isFunction(local)) {
    effects.conceal(generator);
    return;
  }
  // Only the other module can tell whether this is a function or a type.
  if (remoteTarget(generator)) effects.doubtCall(generator);
  for (const part of partsOfGenerator(generator)) concealTypes(part, isFunction, effects);
}

function partsOfGenerator(generator: Expression): readonly Expression[] {
  switch (generator.type) {
    case 'tuple':
      return generator.elements;
    case 'list':
      return generator.tail ? [...generator.elements, generator.tail] : generator.elements;
    case 'binaryOp':
      return generator.operator === '++' ? [generator.left, generator.right] : [];
    case 'call':
      return localTarget(generator) || remoteTarget(generator) ? generator.args : [];
    default:
      return [];
  }
}
