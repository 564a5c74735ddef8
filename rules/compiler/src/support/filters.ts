import { isAtom, type Expression, type Model, type Node, type NodeOf } from '@erlint/sdk';
import { constantOf } from './shapes.js';

export type Comprehension = NodeOf<'listComprehension' | 'binaryComprehension' | 'mapComprehension'>;

/**
 * The first filters that let nothing through. Guard tests in a row count as one, and only if all are constants.
 * `place` is where the compiler has them: at the comprehension if they follow a generator, whose guard they become.
 */
export function closedFilterOf(
  node: Comprehension,
  model: Model,
): { place: Node; filter: Expression; isGuard: boolean } | undefined {
  const filters = node.qualifiers.map((one) =>
    one.type === 'generator' || one.type === 'zip' ? undefined : one,
  );
  const isClosed = (filter: Expression | undefined): boolean => {
    const value = filter && constantOf(filter, model);
    return value !== undefined && !isAtom(value, 'true');
  };
  const index = filters.findIndex(isClosed);
  const filter = filters[index];
  if (!filter) return undefined;
  const isGuard = (one: Expression | undefined): one is Expression =>
    one !== undefined && model.guardTests.includes(one);
  if (!isGuard(filter)) return { place: filter, filter, isGuard: false };
  let [from, to] = [index, index + 1];
  while (isGuard(filters[from - 1])) from--;
  while (isGuard(filters[to])) to++;
  if (!filters.slice(from, to).every((test) => test && constantOf(test, model))) return undefined;
  const followsGenerator = node.qualifiers[from - 1]?.type === 'generator';
  return { place: followsGenerator ? node : (filters[from] ?? filter), filter, isGuard: true };
}
