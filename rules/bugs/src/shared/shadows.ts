import { sameCode } from '@erlint/sdk';
import type { Clause, Expression, Model, ModuleContext, Shape } from '@erlint/sdk';

/** The types that each test accepts, as patterns show them. */
const TYPE_TESTS = new Map([
  ['is_atom', ['atom']],
  ['is_integer', ['integer']],
  ['is_float', ['float']],
  ['is_number', ['integer', 'float']],
  ['is_list', ['list', 'string', 'cons']],
  ['is_tuple', ['tuple']],
  ['is_map', ['map']],
]);

/** No pattern of one of these takes a pattern of another. */
const DISTINCT = new Set(['atom', 'integer', 'tuple', 'list', 'map', 'binary']);

/** Whether `earlier` takes every value that `later` would. */
export function shadows(earlier: Clause, later: Clause, context: ModuleContext): boolean {
  const { model } = context;
  if (!mayCoverAll(earlier.patterns, later.patterns)) return false;
  const hasSameGuard = earlier.guards.every((tests, index) => sameCode(tests, later.guards[index] ?? []));
  const isRepeated =
    hasSameGuard && (earlier.guards.length === 0 || earlier.guards.length === later.guards.length);
  if ((isRepeated && sameCode(earlier.patterns, later.patterns)) || model.covers(earlier, later)) return true;
  return (
    earlier.guards.some((tests) => tests.every((test) => holdsFor(test, earlier, later, context))) &&
    earlier.patterns.every(
      (pattern, index) =>
        isFresh(pattern, context) ||
        (pattern.type === 'atom' && sameCode(pattern, later.patterns[index] ?? [])),
    )
  );
}

/** A first look at the syntax, which spares working out the shapes of nearly all clauses. */
function mayCover(general: Expression, specific: Expression | undefined): boolean {
  if (general.type === 'var' || specific === undefined) return true;
  if (general.type === 'match') return mayCover(general.left, specific) && mayCover(general.right, specific);
  if (specific.type === 'match') return mayCover(general, specific.left) || mayCover(general, specific.right);
  if (general.type !== specific.type)
    return specific.type !== 'var' && !(DISTINCT.has(general.type) && DISTINCT.has(specific.type));
  if ('value' in general && 'value' in specific) return general.value === specific.value;
  if (general.type === 'record' && specific.type === 'record') return general.name === specific.name;
  if (!('elements' in general && 'elements' in specific)) return true;
  const sizesFit =
    general.type === 'tuple'
      ? general.elements.length === specific.elements.length
      : (general.elements.length === 0) === (specific.elements.length === 0);
  return sizesFit && mayCoverAll(general.elements, specific.elements);
}

function mayCoverAll(general: readonly Expression[], specific: readonly Expression[]): boolean {
  return general.every((pattern, index) => mayCover(pattern, specific[index]));
}

/** Whether the test is of the type of a parameter, and the later clause has a pattern of that type there. */
function holdsFor(test: Expression, { patterns }: Clause, later: Clause, context: ModuleContext): boolean {
  const [tested] = test.type === 'call' ? test.args : [];
  if (tested?.type !== 'var') return false;
  const place = patterns.findIndex((pattern) => pattern.type === 'var' && pattern.name === tested.name);
  const shape = place < 0 ? undefined : context.model.shapesAskedBy(later)[place];
  const type = shape?.kind === 'constant' ? shape.term.type : shape?.kind;
  return type !== undefined && TYPE_TESTS.get(context.resolveCall(test)?.name ?? '')?.includes(type) === true;
}

function isFresh(pattern: Expression, { model }: ModuleContext): boolean {
  if (pattern.type !== 'var') return false;
  const [binding] = model.bindingsOf(pattern);
  return pattern.name === '_' || (binding?.node === pattern && !binding.repeated);
}

/**
 * The compiler goes through the patterns from left to right, and parts the clauses wherever one has a variable and
 * another has not. It sees the shadow if nothing is asked of the value after the two have been parted.
 */
export function compilerSees(
  earlier: Clause,
  later: Clause,
  between: readonly Clause[],
  model: Model,
): boolean {
  let isParted = false;
  const sees = (
    general: readonly Shape[],
    specific: readonly Shape[],
    others: readonly (readonly Shape[])[],
  ): boolean =>
    general.every((shape, index) => {
      const own = specific[index] ?? shape;
      const beside = others.flatMap((shapes) => shapes[index] ?? []);
      if (shape.kind === 'any') {
        isParted ||= [own, ...beside].some(({ kind }) => kind !== 'any');
        return true;
      }
      if (isParted || beside.some(({ kind }) => kind === 'any')) return false;
      if (shape.kind === 'map')
        return own.kind === 'map' && [0, own.entries.length].includes(shape.entries.length);
      if (shape.kind === 'binary')
        return (
          own.kind === 'binary' &&
          shape.pieces.every(({ layout }, at) => layout.id === own.pieces[at]?.layout.id)
        );
      return sees(partsOf(shape), partsOf(own), beside.map(partsOf));
    });
  const shapesOf = (clause: Clause): readonly Shape[] => model.shapesAskedBy(clause);
  return model.covers(earlier, later) && sees(shapesOf(earlier), shapesOf(later), between.map(shapesOf));
}

function partsOf(shape: Shape): readonly Shape[] {
  if (shape.kind === 'tuple') return shape.elements;
  if (shape.kind === 'cons') return [shape.head, shape.tail];
  if (shape.kind !== 'constant' || shape.term.type !== 'tuple') return [];
  return shape.term.elements.map((term) => ({ kind: 'constant', term }));
}
