import { forEachChild } from '@erlint/sdk';
import type { Expression, FunctionInfo, Model, Node } from '@erlint/sdk';

/** The messages in which a socket hands over what it has read, as their last element. */
const SOCKET_MESSAGES = new Set(['tcp', 'ssl', 'udp']);

/** Where the variables of a module get their values. */
export class Feeds {
  /** For a variable of a pattern, the expressions that it can be a part of. Absent where some are not in sight. */
  readonly values = new Map<Node, readonly Expression[]>();
  /** The variables of patterns that take what a socket has read. */
  readonly received = new Set<Node>();

  constructor(model: Model) {
    const argumentLists = argumentsOfPrivateFunctions(model);
    for (const info of model.functions) {
      this.visit(info.definition);
      const lists = argumentLists.get(info);
      if (lists === undefined) continue;
      const columns = Array.from({ length: info.arity }, (_, index) =>
        lists.flatMap((args) => args[index] ?? []),
      );
      for (const { patterns } of info.definition.clauses) {
        patterns.forEach((pattern, index) => this.take(pattern, columns[index] ?? []));
      }
    }
  }

  private readonly visit = (node: Node): void => {
    if (node.type === 'match' || node.type === 'maybeMatch') this.take(node.left, [node.right]);
    if (node.type === 'generator') this.take(node.pattern, [node.input]);
    if (node.type === 'case') {
      for (const pattern of node.clauses.flatMap(({ patterns }) => patterns))
        this.take(pattern, [node.subject]);
    }
    if (node.type === 'clause') node.patterns.forEach(this.noteSocketMessage);
    if (node.type === 'clause' || node.type === 'catchClause') node.body.forEach(this.visit);
    else if (node.type === 'match') this.visit(node.right);
    else forEachChild(node, this.visit);
  };

  private take(pattern: Node, values: readonly Expression[]): void {
    const [value, another] = values;
    if (pattern.type === 'var') {
      this.values.set(pattern, values);
    } else if (pattern.type === 'tuple' && value?.type === 'tuple' && !another) {
      pattern.elements.forEach((part, index) => this.take(part, value.elements.slice(index, index + 1)));
    } else {
      forEachChild(pattern, (part) => this.take(part, values));
    }
  }

  private readonly noteSocketMessage = (pattern: Expression): void => {
    if (pattern.type === 'match') [pattern.left, pattern.right].forEach(this.noteSocketMessage);
    if (pattern.type !== 'tuple' || pattern.elements.length < 3) return;
    const [tag, data] = [pattern.elements[0], pattern.elements.at(-1)];
    const note = (part: Node): void =>
      part.type === 'var' ? void this.received.add(part) : forEachChild(part, note);
    if (data && tag?.type === 'atom' && SOCKET_MESSAGES.has(tag.value)) note(data);
  };
}

/** Of the functions whose every caller is in sight. */
function argumentsOfPrivateFunctions({
  calls,
  functions,
  isComplete,
}: Model): Map<FunctionInfo, (readonly Expression[])[]> {
  const lists = new Map<FunctionInfo, (readonly Expression[])[]>();
  const escaped = new Set<FunctionInfo>();
  for (const { via, name, arity, node } of isComplete ? calls : []) {
    const callee = via === 'local' ? functions.get(name, arity) : undefined;
    if (callee === undefined || callee.exported) continue;
    if (node.type !== 'call') escaped.add(callee);
    else if (lists.get(callee)?.push(node.args) === undefined) lists.set(callee, [node.args]);
  }
  for (const callee of escaped) lists.delete(callee);
  return lists;
}
