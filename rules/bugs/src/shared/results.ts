import type { Expression, FunctionInfo, ModuleContext } from '@erlint/sdk';

type Bodied = { readonly body: readonly Expression[] };

const NEVER_RETURN = new Set([
  'exit/1',
  'throw/1',
  'error/1',
  'error/2',
  'error/3',
  'halt/0',
  'halt/1',
  'halt/2',
]);

/** The expressions that give a function its value. */
export function resultsOf({ definition }: FunctionInfo, context: ModuleContext): Expression[] {
  const neverReturns = (node: Expression): boolean => {
    const target = context.resolveCall(node);
    return (
      node.type === 'call' &&
      target?.module === 'erlang' &&
      NEVER_RETURN.has(`${target.name}/${target.arity}`)
    );
  };
  const ofBody = ({ body }: Bodied): Expression[] =>
    body.some(neverReturns) ? [] : body.slice(-1).flatMap(of);
  const of = (node: Expression): Expression[] => {
    switch (node.type) {
      case 'block':
        return ofBody(node);
      case 'if':
      case 'case':
        return node.clauses.flatMap(ofBody);
      case 'receive':
        return [...node.clauses, { body: node.after }].flatMap(ofBody);
      case 'try':
        return [...(node.clauses.length > 0 ? node.clauses : [node]), ...node.handlers].flatMap(ofBody);
      case 'maybe':
        return [node, ...(node.else?.clauses ?? [])].flatMap(ofBody);
      default:
        return [node];
    }
  };
  return definition.clauses.flatMap(ofBody);
}
