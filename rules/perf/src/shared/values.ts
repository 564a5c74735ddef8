import { forEachChild, type ModuleContext, type Node, type Variable } from '@erlint/sdk';

// prettier-ignore
const LIST_MAKERS = new Set([
  'lists:duplicate', 'lists:filter', 'lists:filtermap', 'lists:flatmap', 'lists:map', 'lists:seq', 'lists:zip',
  'maps:keys', 'maps:to_list', 'maps:values',
  'erlang:atom_to_list', 'erlang:binary_to_list', 'erlang:integer_to_list', 'erlang:tuple_to_list',
]);

/** The expression that gives a node its value: for a variable, what it was bound to. */
export function originOf(node: Node, { model }: ModuleContext): Node {
  return model.boundTo(node) ?? node;
}

/** `module:name` of the function that a call reaches, or nothing. */
export function calledBy(node: Node, { resolveCall }: ModuleContext): string {
  const target = node.type === 'call' ? resolveCall(node) : undefined;
  return target ? `${target.module}:${target.name}` : '';
}

/** List functions differ in what they raise on anything else, so only then may one stand for another. */
export function isProperList(node: Node, context: ModuleContext): boolean {
  const origin = originOf(node, context);
  if (origin.type === 'list') return origin.tail === undefined;
  return (
    origin.type === 'string' ||
    origin.type === 'listComprehension' ||
    LIST_MAKERS.has(calledBy(origin, context))
  );
}

/** Whether it makes no difference when, or how often, the expression is evaluated. */
export function isInert(node: Node, { model }: ModuleContext): boolean {
  return model.isPure(node) && !model.canRaise(node);
}

export function variablesIn(root: Node): Variable[] {
  const found: Variable[] = [];
  function visit(node: Node): void {
    if (node.type === 'var') found.push(node);
    else forEachChild(node, visit);
  }
  visit(root);
  return found;
}
