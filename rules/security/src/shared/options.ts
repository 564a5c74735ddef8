import { entriesOf } from '@erlint/sdk';
import type { Entry, Expression, ModuleContext, Node, Visitors } from '@erlint/sdk';

/** The entries of a list of options, if every one of them is in sight. */
export function knownOptions(list: Expression | undefined, context: ModuleContext): Entry[] | undefined {
  const entries = list === undefined ? [] : optionsIn(list, context);
  return entries?.every(({ key }) => key !== undefined) ? entries : undefined;
}

function optionsIn(node: Expression, context: ModuleContext): Entry[] | undefined {
  const list = context.model.boundTo(node) ?? node;
  const parts =
    list.type === 'binaryOp' && list.operator === '++'
      ? [list.left, list.right]
      : list.type === 'list' && list.tail && [{ ...list, tail: undefined }, list.tail];
  if (!parts) return entriesOf(list);
  const [front, back] = parts.map((part) => optionsIn(part, context));
  return front && back && [...front, ...back];
}

export function atomOf(node: Expression | undefined, { model }: ModuleContext): string | undefined {
  const value = node && (model.boundTo(node) ?? node);
  return value?.type === 'atom' ? value.value : undefined;
}

/** Visits each `{Key, Value}` and `Key => Value` that the module builds, wherever it goes from there. */
export function visitingOptions(
  context: ModuleContext,
  visitors: Readonly<Record<string, (value: Expression, option: Node) => void>>,
): Visitors<never> {
  if (context.isTest) return {};
  const byKey = new Map(Object.entries(visitors));
  const visit = (key: Expression | undefined, value: Expression | undefined, option: Node): void => {
    if (key?.type === 'atom' && value && context.role === 'body') byKey.get(key.value)?.(value, option);
  };
  return {
    tuple(node) {
      if (node.elements.length === 2) visit(node.elements[0], node.elements[1], node);
    },
    mapField: (node) => visit(node.key, node.value, node),
  };
}
