import type { Expression, Model, ModuleContext } from '@erlint/sdk';
import { choicesOf, isClause } from './choice.js';
import { outcomeOf } from './outcome.js';
import { constantOf } from './shapes.js';

/** The compiler turns `[a, b, c, d] ++ X` into cells. */
const MAX_INLINED_PREFIX = 4;
/** The last release that takes a `case` with one clause for that clause. */
const UNWRAPS_CASES_UNTIL = 25;

/** The parts of what the compiler builds as a tuple or as cells. */
export function partsOfData(node: Expression, model: Model): readonly Expression[] | undefined {
  if (node.type === 'tuple') return node.elements;
  if (node.type === 'list') return node.tail ? [...node.elements, node.tail] : node.elements;
  if (node.type === 'record') return node.fields.map(({ value }) => value);
  if (node.type !== 'binaryOp' || node.operator !== '++') return undefined;
  const prefix = constantOf(node.left, model);
  if (!prefix) return node.left.type === 'list' && !node.left.tail ? [node.left, node.right] : undefined;
  const elements =
    prefix.type === 'string' ? prefix.value : prefix.type === 'list' ? prefix.elements : undefined;
  return elements && elements.length <= MAX_INLINED_PREFIX ? [node.right] : undefined;
}

/** An atom or `[]` is how a branch says that it has nothing to give. */
export function isWorthKeeping(node: Expression, model: Model): boolean {
  const shape = model.shapeOf(node);
  if (shape.kind !== 'constant') return shape.kind !== 'any' && shape.kind !== 'opaque';
  const { term } = shape;
  if (term.type === 'list') return term.elements.length > 0;
  return term.type === 'string' ? term.value !== '' : term.type !== 'atom';
}

/** The expression that a block, or a `case` with a clause that is sure to be taken, comes down to. */
export function soleResultOf(node: Expression, context: ModuleContext): Expression | undefined {
  if (node.type === 'block') return node.body.at(-1);
  const [choice] = node.type === 'case' || node.type === 'if' ? choicesOf(node) : [];
  if (!choice) return undefined;
  const { open, isSettled } = outcomeOf(choice, context);
  const arm = open[0]?.arm;
  const isSole = isSettled || (open.length === 1 && context.release.number <= UNWRAPS_CASES_UNTIL);
  return isSole && arm && isClause(arm) ? arm.body.at(-1) : undefined;
}

/** The parts that give a construct its value. The compiler does not look into `try` or `catch` for them. */
export function resultsOf(node: Expression): readonly Expression[] {
  switch (node.type) {
    case 'block':
      return node.body.slice(-1);
    case 'if':
    case 'case':
      return lastOf(node.clauses);
    case 'receive':
      return [...lastOf(node.clauses), ...node.after.slice(-1)];
    case 'maybe':
      return lastOf([node, ...(node.else?.clauses ?? [])]);
    case 'binaryOp':
      return node.operator === 'andalso' || node.operator === 'orelse' ? [node.right] : [];
    default:
      return [];
  }
}

export function lastOf(clauses: readonly { readonly body: readonly Expression[] }[]): Expression[] {
  return clauses.flatMap(({ body }) => body.slice(-1));
}
