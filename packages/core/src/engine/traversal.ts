import { forEachChild, type WrittenNode, type WrittenNodeOf } from '@erlint/syntax';
import type { Role } from '../model/model.js';
import type { ActiveRule } from './active-rule.js';

interface Listener {
  readonly rule: ActiveRule;
  readonly visit: (node: WrittenNode) => void;
}

interface Listeners {
  readonly enter: Listener[];
  readonly exit: Listener[];
}

const NOT_NODES = new Set(['module', 'module:exit', 'suppression', 'gather']);
const EXIT = ':exit';

/** What the model says of some nodes. A tree that has no model has none such. */
interface Marks {
  readonly unexamined: ReadonlySet<WrittenNode>;
  readonly guardFilters: ReadonlySet<WrittenNode>;
}

const NO_MARKS: Marks = { unexamined: new Set(), guardFilters: new Set() };

/** The one walk over a tree of `Tree` nodes that serves all rules. */
export class Traversal<Tree extends WrittenNode> {
  readonly ancestors: Tree[] = [];
  role: Role = 'declaration';
  /** False inside code that the compiler passes over. */
  private examined = true;
  /** Most nodes are names and numbers, and few rules listen for them. */
  private skipsLeaves = true;
  private readonly listeners = new Map<string, Listeners>();

  constructor(private readonly marks: Marks = NO_MARKS) {}

  listen(rule: ActiveRule, given: object): void {
    // A visitor is only ever called with nodes of the type that it is listed under.
    const visitors = given as Readonly<Record<string, Listener['visit'] | undefined>>;
    for (const key of Object.keys(visitors)) {
      const visit = NOT_NODES.has(key) ? undefined : visitors[key];
      if (visit === undefined) continue;
      if (key.endsWith(EXIT)) this.listenersOf(key.slice(0, -EXIT.length)).exit.push({ rule, visit });
      else this.listenersOf(key).enter.push({ rule, visit });
    }
  }

  run(forms: readonly Tree[], rules: readonly ActiveRule[]): void {
    for (const rule of rules) this.listen(rule, rule.visitors);
    if (this.listeners.size > 0) this.visitAll(forms, 'declaration');
  }

  private listenersOf(type: string): Listeners {
    let listeners = this.listeners.get(type);
    if (listeners === undefined) this.listeners.set(type, (listeners = { enter: [], exit: [] }));
    if (isLeaf(type)) this.skipsLeaves = false;
    return listeners;
  }

  private visit(node: WrittenNode): void {
    const { type } = node;
    if (this.skipsLeaves && isLeaf(type)) return;
    const listeners = this.listeners.get(type);
    const wasExamined = this.examined;
    if (this.marks.unexamined.has(node)) this.examined = false;
    if (listeners !== undefined) this.notify(listeners.enter, node);
    // The children of a `Tree` node are of that tree too.
    this.ancestors.push(node as Tree);
    this.visitChildren(node);
    this.ancestors.pop();
    if (listeners !== undefined && listeners.exit.length > 0) this.notify(listeners.exit, node);
    this.examined = wasExamined;
  }

  private notify(listeners: readonly Listener[], node: WrittenNode): void {
    for (const { rule, visit } of listeners) {
      if (this.examined || !rule.reproducesCompiler) rule.run(visit, node, node);
    }
  }

  protected visitAs(node: WrittenNode | undefined, role: Role): void {
    if (node === undefined) return;
    const outer = this.role;
    this.role = role;
    this.visit(node);
    this.role = outer;
  }

  protected visitAll(nodes: readonly WrittenNode[], role: Role): void {
    const outer = this.role;
    this.role = role;
    for (const node of nodes) this.visit(node);
    this.role = outer;
  }

  /** The cases are the commonest nodes, and then those whose children play another part than they do. */
  protected visitChildren(node: WrittenNode): void {
    const { role } = this;
    switch (node.type) {
      case 'call':
        this.visit(node.callee);
        this.visitAll(node.args, role);
        return;
      case 'tuple':
        this.visitAll(node.elements, role);
        return;
      case 'namedType':
        this.visitAll(node.args, role);
        return;
      case 'function':
        this.visitAll(node.clauses, 'body');
        return;
      case 'clause':
        this.visitAll(node.patterns, 'pattern');
        this.visitGuardsAndBody(node);
        return;
      case 'catchClause':
        for (const part of [node.class, node.reason, node.stacktrace]) this.visitAs(part, 'pattern');
        this.visitGuardsAndBody(node);
        return;
      case 'match':
      case 'maybeMatch':
        this.visitAs(node.left, 'pattern');
        this.visit(node.right);
        return;
      case 'generator':
        this.visitAs(node.pattern, 'pattern');
        this.visit(node.input);
        return;
      case 'mapField':
        // In a generator, `Key := Value` binds both sides.
        this.visitAs(
          node.key,
          role === 'pattern' && this.ancestors.at(-2)?.type !== 'generator' ? 'mapKey' : role,
        );
        this.visit(node.value);
        return;
      case 'segment':
        this.visit(node.value);
        this.visitAs(node.size, role === 'pattern' ? 'segmentSize' : role);
        return;
      case 'listComprehension':
      case 'binaryComprehension':
      case 'mapComprehension':
        forEachChild(node, this.visitComprehensionPart);
        return;
      case 'fieldDefinition':
        this.visit(node.field);
        this.visitAs(node.default, 'body');
        this.visitAs(node.annotation, 'type');
        return;
      case 'typeDefinition':
        this.visitAll([...node.parameters, node.definition], 'type');
        return;
      case 'spec':
      case 'callback':
        this.visitAll(node.signatures, 'type');
        return;
      default:
        forEachChild(node, this.visitChild);
    }
  }

  private readonly visitChild = (node: WrittenNode): void => {
    this.visit(node);
  };

  private readonly visitComprehensionPart = (node: WrittenNode): void => {
    this.visitAs(node, this.marks.guardFilters.has(node) ? 'guard' : this.role);
  };

  private visitGuardsAndBody({ guards, body }: WrittenNodeOf<'clause' | 'catchClause'>): void {
    for (const tests of guards) this.visitAll(tests, 'guard');
    this.visitAll(body, 'body');
  }
}

function isLeaf(type: string): boolean {
  return type === 'var' || type === 'atom' || type === 'integer';
}
