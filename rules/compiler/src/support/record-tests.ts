import {
  forEachChild,
  type Clause,
  type Expression,
  type ModuleContext,
  type Node,
  type Shape,
} from '@erlint/sdk';
import { ANY, constant } from './shapes.js';

/**
 * The compiler turns `X when is_record(X, r)` into the pattern `#r{} = X`, and does the same for a guard that reads
 * `X#r.field`. This gives the clause's shapes after that, and the tests that are left.
 */
export function withRecordTests(
  { patterns, guards }: Clause,
  asked: readonly Shape[],
  context: ModuleContext,
): { asked: readonly Shape[]; tests: readonly Expression[] } | undefined {
  const [tests, alternative] = guards;
  if (!tests || alternative || context.model.records.size === 0) return undefined;
  let moved: Shape[] | undefined;
  const move = (subject: Expression | undefined, name: string | undefined): boolean => {
    const record = subject?.type === 'var' ? context.model.records.get(name ?? '') : undefined;
    if (subject?.type !== 'var' || record?.definition.native !== false) return false;
    const index = patterns.findIndex((pattern) => pattern.type === 'var' && pattern.name === subject.name);
    if (index < 0) return false;
    const elements = [
      constant({ type: 'atom', value: record.name }),
      ...Array.from(record.fields, () => ANY),
    ];
    (moved ??= [...asked])[index] = { kind: 'tuple', elements };
    return true;
  };
  const moveAccesses = (node: Node): void => {
    if (node.type === 'recordAccess') move(node.base, node.name);
    forEachChild(node, moveAccesses);
  };
  const moveTest = (test: Expression): boolean => {
    if (test.type === 'binaryOp' && (test.operator === 'and' || test.operator === 'andalso')) {
      return [test.left, test.right].map(moveTest).every(Boolean);
    }
    const [subject, tag, size] = test.type === 'call' ? test.args : [];
    if (tag?.type === 'atom' && !size && context.resolveCall(test)?.name === 'is_record')
      return move(subject, tag.value);
    moveAccesses(test);
    return false;
  };
  const left = tests.filter((test) => !moveTest(test));
  return moved && { asked: moved, tests: left };
}
