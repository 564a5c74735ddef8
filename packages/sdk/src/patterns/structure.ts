import { quoteAtom } from '@erlint/syntax';
import type { AtomLiteral, WrittenNode, WrittenNodeOf } from '@erlint/syntax';
import { POSITIONS, sameCode, sameParts } from '../same-code.js';
import { holeCalled, holeOf, macroNamedBy, type Bindings, type Hole } from './holes.js';
import { useFor, type Scene, type Use } from './scene.js';

type Call = WrittenNodeOf<'call'>;

/** Every way to fill the holes. There can be several, and a condition may accept only a later one. */
type Solutions = Iterable<Bindings>;

const NONE: Solutions = [];

/** For one place. Only holes that repeat, or that a condition turns down, can take so many ways to fill. */
const MOST_STEPS = 5_000_000;
/** Copying so many costs as much as trying one. */
const NODES_PER_STEP = 64;

/** Matches the tree of a pattern against that of a module. */
export class StructureMatcher {
  private steps = 0;
  /** How often a hole met what it already stood for. */
  private comparisons = 0;

  constructor(private readonly scene: Scene) {}

  node(pattern: WrittenNode, node: WrittenNode, bindings: Bindings): Solutions {
    const hole = holeOf(pattern);
    if (hole) return this.bind(hole, [node], bindings);
    const use = useFor(pattern, node, this.scene);
    if (use) return pattern.type === 'call' ? this.macroArguments(pattern, use, bindings) : [bindings];
    if (pattern.type === 'call' && node.type === 'call') return this.call(pattern, node, bindings);
    if (pattern.type === 'localFun' || pattern.type === 'remoteFun') {
      const target = node.type === 'call' ? undefined : this.namesakes(pattern, node);
      if (target !== undefined) return target ? [bindings] : NONE;
    }
    if (pattern.type !== node.type) return NONE;
    const keys = Object.keys(pattern).filter((key) => !POSITIONS.has(key));
    return this.parts(keys, pattern, node, bindings);
  }

  /**
   * With `open`, nodes may be left over at the end; `next` is the index of the first of them.
   * `hopeless` has, for a `_@@` hole, the index from which on nothing was found whatever the other holes stand for.
   */
  *list(
    patterns: readonly WrittenNode[],
    nodes: readonly WrittenNode[],
    bindings: Bindings,
    from = 0,
    open = false,
    hopeless = new Map<WrittenNode, number>(),
  ): Iterable<{ bindings: Bindings; next: number }> {
    this.spend(1);
    const [pattern, ...rest] = patterns;
    const hole = holeOf(pattern);
    const node = nodes[from];
    if (!pattern) {
      if (open || from === nodes.length) yield { bindings, next: from };
    } else if (hole?.many) {
      const past = hopeless.get(pattern) ?? nodes.length + 1;
      const { comparisons } = this;
      let isFound = false;
      for (let to = rest.length === 0 ? nodes.length : from; to < past; to++) {
        // The rest first, so that a long list is not copied for each length that fails.
        for (const found of this.list(rest, nodes, bindings, to, open, hopeless)) {
          isFound = true;
          const taken = hole.name === '_' ? [] : nodes.slice(from, to);
          this.spend(taken.length / NODES_PER_STEP + 1);
          for (const all of this.bind(hole, taken, found.bindings)) yield { ...found, bindings: all };
        }
      }
      if (!isFound && comparisons === this.comparisons) hopeless.set(pattern, Math.min(from, past));
    } else if (node) {
      for (const some of this.node(pattern, node, bindings))
        yield* this.list(rest, nodes, some, from + 1, open, hopeless);
    }
  }

  private bind({ name }: Hole, nodes: readonly WrittenNode[], bindings: Bindings): Solutions {
    if (name === '_') return [bindings];
    const earlier = bindings.get(name);
    if (earlier) this.comparisons++;
    if (earlier) return sameCode(earlier, nodes) ? [bindings] : NONE;
    return [new Map(bindings).set(name, nodes)];
  }

  private spend(steps: number): void {
    if ((this.steps += steps) <= MOST_STEPS) return;
    throw new Error(
      `matching takes more than ${MOST_STEPS.toLocaleString('en')} steps here; use fewer _@@ holes`,
    );
  }

  private *whole(
    patterns: readonly WrittenNode[],
    nodes: readonly WrittenNode[],
    bindings: Bindings,
  ): Solutions {
    for (const found of this.list(patterns, nodes, bindings)) yield found.bindings;
  }

  private *parts(
    keys: readonly string[],
    pattern: WrittenNode,
    node: WrittenNode,
    bindings: Bindings,
  ): Solutions {
    const [key, ...rest] = keys;
    if (key === undefined) yield bindings;
    else
      for (const some of this.part(key, pattern, node, bindings))
        yield* this.parts(rest, pattern, node, some);
  }

  private part(key: string, pattern: WrittenNode, node: WrittenNode, bindings: Bindings): Solutions {
    const wanted: unknown = Reflect.get(pattern, key);
    const found: unknown = Reflect.get(node, key);
    if (key === 'guards' && 'guards' in pattern && 'guards' in node) {
      return this.guards(pattern.guards, node.guards, bindings);
    }
    if (isNode(wanted)) return isNode(found) ? this.node(wanted, found, bindings) : NONE;
    if (isNodeList(wanted) && isNodeList(found)) {
      return key === 'fields' ? this.anyOrder(wanted, found, bindings) : this.whole(wanted, found, bindings);
    }
    const hole = typeof wanted === 'string' && pattern.type !== 'string' ? holeCalled(wanted) : undefined;
    if (hole && typeof found === 'string') return this.bind(hole, [nameIn(node, found)], bindings);
    return sameParts(wanted, found) ? [bindings] : NONE;
  }

  /** `when _@@Guard` stands for any guard, or for none. */
  private *guards(
    patterns: readonly (readonly WrittenNode[])[],
    alternatives: readonly (readonly WrittenNode[])[],
    bindings: Bindings,
  ): Solutions {
    const [tests, ...rest] = patterns;
    const [found, ...others] = alternatives;
    if (tests?.length === 1 && rest.length === 0 && holeOf(tests[0])?.many) {
      yield* this.whole(tests, alternatives.flat(), bindings);
    } else if (tests && found) {
      for (const some of this.whole(tests, found, bindings)) yield* this.guards(rest, others, some);
    } else if (!tests && !found) {
      yield bindings;
    }
  }

  /** The fields of a map or a record. A `_@@` hole takes those that no other field of the pattern does. */
  private *anyOrder(
    patterns: readonly WrittenNode[],
    nodes: readonly WrittenNode[],
    bindings: Bindings,
  ): Solutions {
    this.spend(nodes.length / NODES_PER_STEP + 1);
    const pattern = patterns.find((field) => !holeOf(field));
    if (!pattern) {
      yield* this.whole(patterns, nodes, bindings);
      return;
    }
    const without = (fields: readonly WrittenNode[], taken: WrittenNode): WrittenNode[] =>
      fields.filter((field) => field !== taken);
    for (const node of nodes) {
      for (const some of this.node(pattern, node, bindings)) {
        yield* this.anyOrder(without(patterns, pattern), without(nodes, node), some);
      }
    }
  }

  private call(pattern: Call, node: Call, bindings: Bindings): Solutions {
    if (pattern.args.length !== node.args.length && !pattern.args.some((arg) => holeOf(arg)?.many))
      return NONE;
    const callees = this.callee(pattern, node, bindings);
    return callees === NONE ? NONE : this.callArguments(pattern, node, callees);
  }

  private *callArguments(pattern: Call, node: Call, callees: Solutions): Solutions {
    for (const some of callees) yield* this.whole(pattern.args, node.args, some);
  }

  /** Compares the functions that are called, however each is spelt. */
  private callee(pattern: Call, node: Call, bindings: Bindings): Solutions {
    const same = this.namesakes(pattern, node);
    if (same !== undefined) return same ? [bindings] : NONE;
    const { callee } = pattern;
    if (callee.type === 'remote' && node.callee.type === 'atom' && plainName(callee.module) !== undefined) {
      const isThere = this.scene.context.resolveCall(node)?.module === plainName(callee.module);
      return isThere ? this.node(callee.name, node.callee, bindings) : NONE;
    }
    return this.node(callee, node.callee, bindings);
  }

  /** Whether both name one function. Undefined when a hole, a macro or a variable leaves that open. */
  private namesakes(pattern: WrittenNode, node: WrittenNode): boolean | undefined {
    const wanted = functionNamedBy(pattern);
    const target = wanted && this.scene.context.resolveCall(node);
    if (!wanted || !target) return undefined;
    if (wanted.name !== target.name || (wanted.arity ?? target.arity) !== target.arity) return false;
    if (wanted.module !== undefined) return wanted.module === target.module;
    if (this.scene.context.release.isAutoImported(target.name, target.arity))
      return target.module === 'erlang';
    return target.via !== 'remote' || target.module === this.scene.moduleName;
  }

  private macroArguments(pattern: Call, use: Use, bindings: Bindings): Solutions {
    const args = use.args();
    // With an argument missing, nothing tells the place of the others.
    const takesAny = pattern.args.length === 1 && holeOf(pattern.args[0])?.many;
    return args.length === use.arity || takesAny ? this.whole(pattern.args, args, bindings) : NONE;
  }
}

function plainName(node: WrittenNode): string | undefined {
  return node.type === 'atom' && !holeOf(node) && macroNamedBy(node) === undefined ? node.value : undefined;
}

function functionNamedBy(
  pattern: WrittenNode,
): { module?: string; name: string; arity?: number } | undefined {
  if (pattern.type === 'localFun') return holeCalled(pattern.name) ? undefined : pattern;
  const callee = pattern.type === 'call' ? pattern.callee : pattern;
  if (callee.type !== 'remote' && callee.type !== 'remoteFun') {
    const name = plainName(callee);
    return name === undefined ? undefined : { name };
  }
  const [module, name] = [plainName(callee.module), plainName(callee.name)];
  if (module === undefined || name === undefined) return undefined;
  if (callee.type === 'remote') return { module, name };
  return callee.arity.type === 'integer' ? { module, name, arity: Number(callee.arity.value) } : undefined;
}

/** The tree keeps the name of a record or a fun as a string, and a hole stands for a node. */
function nameIn(owner: WrittenNode, value: string): AtomLiteral {
  const { source, macro } = owner;
  const written = owner.type === 'fun' ? value : quoteAtom(value);
  const from = owner.type === 'fun' || owner.type === 'localFun' ? owner.at + 'fun'.length : owner.at;
  const index = source.text.slice(from, owner.end).indexOf(written);
  const [start, end] = index < 0 ? [owner.start, owner.end] : [from + index, from + index + written.length];
  return { type: 'atom', value, source, start, end, at: start, macro };
}

function isNode(value: unknown): value is WrittenNode {
  return typeof value === 'object' && value !== null && 'type' in value;
}

function isNodeList(value: unknown): value is readonly WrittenNode[] {
  return Array.isArray(value) && (value.length === 0 || isNode(value[0]));
}
