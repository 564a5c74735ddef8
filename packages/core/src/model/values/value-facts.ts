import type { Release } from '@erlint/otp';
import {
  atom,
  type Case,
  type CatchClause,
  type Clause,
  type Expression,
  type Match,
  type MaybeMatch,
  type Node,
} from '@erlint/syntax';
import type { CallTarget, Model } from '../model.js';
import { ExpressionShapes, mayBeKnown } from './expression-shapes.js';
import { matchShape } from './match-shape.js';
import { ANY, constant, type Shape } from './shape.js';
import { VariableSources } from './variable-sources.js';

/** What values are known to be, and what patterns take. Each fact is worked out when a rule first asks for it. */
export interface ValueFacts {
  /**
   * What an expression of a body or a guard is sure to give, if it gives anything. Constants and tuples are followed
   * through variables, and through operators and pure BIFs on constants. Parameters are not known.
   */
  shapeOf(node: Expression): Shape;
  /** What a pattern asks of a value, or each pattern of a clause. A `catch` clause has a class and a reason. */
  shapesAskedBy(node: Clause | CatchClause | Expression): readonly Shape[];
  /** True if what a pattern asks holds for every value of a shape, false if for none, and otherwise undefined. */
  fits(asked: Shape, value: Shape): boolean | undefined;
  /**
   * Whether the conditions of a clause or a pattern hold, where all of them are constants. They are its guard, and
   * the variables in it that compare with a value. True where there are none.
   */
  conditionsHold(node: Clause | CatchClause | Expression): boolean | undefined;
  /** Whether a clause or a pattern is sure to take every value that another takes. */
  covers<Part extends Clause | CatchClause | Expression>(general: Part, specific: Part): boolean;
}

const THROW = constant(atom('throw'));

export function valueFacts(
  model: Pick<Model, 'occurrences' | 'records'>,
  release: Release,
  resolveCall: (node: Node) => CallTarget | undefined,
  matches: readonly (Match | MaybeMatch | Case)[],
): ValueFacts {
  let found: VariableSources | undefined;
  const sources = (): VariableSources =>
    (found ??= new VariableSources(model.occurrences, matches, mayBeKnown));
  const shapes = new ExpressionShapes({ release, records: model.records, resolveCall, sources });
  const { patterns, choices } = shapes;

  const shapesAskedBy = (node: Clause | CatchClause | Expression): readonly Shape[] => {
    if (node.type === 'clause') return node.patterns.map(patterns.of);
    if (node.type !== 'catchClause') return [patterns.of(node)];
    return [node.class ? patterns.of(node.class) : THROW, patterns.of(node.reason)];
  };
  return {
    shapeOf: (node) => shapes.of(node),
    shapesAskedBy,
    fits: matchShape,
    conditionsHold: (node) => choices.conditionsHold(node),
    covers(general, specific) {
      const [asked, given] = [shapesAskedBy(general), shapesAskedBy(specific)];
      return (
        asked.length === given.length &&
        asked.every((shape, index) => matchShape(shape, given[index] ?? ANY) === true) &&
        choices.conditionsHold(general) === true
      );
    },
  };
}
