import { defineRule, sameCode } from '@erlint/sdk';
import type { Clause, Expression, ModuleContext, Shape } from '@erlint/sdk';

/** A clause is held against this many before it, as generated functions have thousands. */
const REACH = 40;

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

interface Arm {
  readonly clause: Clause;
  readonly shapes: readonly Shape[];
}

export default defineRule({
  docs: {
    summary: 'A clause never runs, because one before it takes all that it would.',
    reason:
      'The compiler sees this only in simple cases, and those are left to it. It misses repeated guards, a type test ' +
      'before a literal of that type, and many patterns of maps, binaries and several arguments. ' +
      'The rule is silent on clauses with macros, whose values another build may change.',
    bad: `text(Name) when is_atom(Name) -> atom_to_list(Name);\ntext(undefined) -> "".`,
    good: `text(undefined) -> "";\ntext(Name) when is_atom(Name) -> atom_to_list(Name).`,
  },
  messages: {
    shadowed: ({ line }: { line: number }) => ({
      text: `this clause never runs, as the one on line ${line} takes all that it would`,
      help: 'move it above that one, or remove it',
    }),
  },
  create(context) {
    const { model, positionOf, report } = context;

    function check({ clauses }: { readonly clauses: readonly Clause[] }): void {
      if (clauses.length < 2) return;
      const arms = clauses.map((clause): Arm => ({ clause, shapes: model.shapesAskedBy(clause) }));
      arms.forEach((later, index) => {
        for (let at = Math.max(0, index - REACH); at < index; at++) {
          const earlier = arms[at];
          if (earlier === undefined || !shadows(earlier, later, context)) continue;
          const isPlain = model.covers(earlier.clause, later.clause);
          const between = arms.slice(at + 1, index).map(({ shapes }) => shapes);
          if (isPlain && compilerSees(earlier.shapes, later.shapes, between)) return;
          if (hasMacro(earlier.clause) || hasMacro(later.clause)) return;
          const related = [{ target: earlier.clause, message: 'this one comes first' }];
          report(later.clause, 'shadowed', positionOf(earlier.clause), { related });
          return;
        }
      });
    }

    return { function: check, fun: check, case: check, if: check, receive: check, try: check, else: check };
  },
});

function shadows({ clause, shapes }: Arm, later: Arm, context: ModuleContext): boolean {
  const { model } = context;
  if (!shapes.every((shape, index) => model.fits(shape, later.shapes[index] ?? shape) === true)) return false;
  if (model.conditionsHold(clause) === true) return true;
  const hasSameGuard =
    clause.guards.length === 0 || sameCode(clause.guards.flat(), later.clause.guards.flat());
  const isGroupedAlike = clause.guards.every(
    (tests, index) => tests.length === later.clause.guards[index]?.length,
  );
  if (hasSameGuard && isGroupedAlike && sameCode(clause.patterns, later.clause.patterns)) return true;
  return (
    clause.guards.some((tests) => tests.every((test) => holdsFor(test, clause, later.shapes, context))) &&
    clause.patterns.every((pattern, index) => shapes[index]?.kind === 'constant' || isFresh(pattern, context))
  );
}

/** Whether the test is of the type of a parameter, and the shape in that place has the type. */
function holdsFor(
  test: Expression,
  { patterns }: Clause,
  shapes: readonly Shape[],
  context: ModuleContext,
): boolean {
  const [tested] = test.type === 'call' ? test.args : [];
  if (tested?.type !== 'var') return false;
  const shape =
    shapes[patterns.findIndex((pattern) => pattern.type === 'var' && pattern.name === tested.name)];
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
function compilerSees(
  earlier: readonly Shape[],
  later: readonly Shape[],
  between: readonly (readonly Shape[])[],
): boolean {
  let isParted = false;
  const sees = (general: readonly Shape[], specific: readonly Shape[], others: typeof between): boolean =>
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
  return sees(earlier, later, between);
}

function partsOf(shape: Shape): readonly Shape[] {
  if (shape.kind === 'tuple') return shape.elements;
  if (shape.kind === 'cons') return [shape.head, shape.tail];
  if (shape.kind !== 'constant' || shape.term.type !== 'tuple') return [];
  return shape.term.elements.map((term) => ({ kind: 'constant', term }));
}

function hasMacro({ source, start, body, macro }: Clause): boolean {
  return macro !== undefined || /(?<!\$)\?\w/.test(source.text.slice(start, body[0]?.start));
}
