import { forEachChild, type Expression, type Form, type Node } from '@erlint/syntax';

/** The expressions that are evaluated for their effects alone. */
export function droppedValuesIn(forms: readonly Form[]): ReadonlySet<Node> {
  const dropped = new Set<Node>();
  const drop = (node: Expression): void => {
    dropped.add(node);
    resultsOf(node).forEach(drop);
  };
  const visit = (node: Node): void => {
    if ('body' in node) node.body.slice(0, -1).forEach(drop);
    if (node.type === 'receive') node.after.slice(0, -1).forEach(drop);
    if (node.type === 'try') node.after.forEach(drop);
    forEachChild(node, visit);
  };
  for (const form of forms) if (form.type === 'function' || form.type === 'recordDefinition') visit(form);
  return dropped;
}

/** The parts whose values go nowhere but into the value of the whole. */
function resultsOf(node: Expression): readonly Expression[] {
  switch (node.type) {
    case 'block':
      return last(node);
    case 'if':
    case 'case':
      return node.clauses.flatMap(last);
    case 'receive':
      return [...node.clauses.flatMap(last), ...node.after.slice(-1)];
    case 'try':
      return [...(node.clauses.length > 0 ? node.clauses : [node]), ...node.handlers].flatMap(last);
    case 'maybe':
      return [node, ...(node.else?.clauses ?? [])].flatMap(last);
    case 'catch':
      return [node.expression];
    case 'listComprehension':
      return node.templates;
    case 'binaryOp':
      return node.operator === 'andalso' || node.operator === 'orelse' ? [node.right] : [];
    default:
      return [];
  }
}

function last({ body }: { readonly body: readonly Expression[] }): readonly Expression[] {
  return body.slice(-1);
}
