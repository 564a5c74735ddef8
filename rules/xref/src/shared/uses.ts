import { atomIn, type ModuleContext, type Node, type Visitors } from '@erlint/sdk';
import { unseenCode } from './unseen-code.js';

/** A function that some code may call. A part is null where only the running program knows it. */
export type Use = readonly [module: string | null, name: string | null, arity: number | null];

const QUALIFIED_NAME = /(\?MODULE|[a-z][\w@]*)\s*[:,]\s*(?=([a-z][\w@]*))/g;

/** Collects every way in which a module names a function from outside. */
export class Uses {
  /** Calls and funs, whose arity is exact. */
  private readonly calls = new Map<string, Use>();
  /** A module and a name side by side, as in `apply(M, F, Args)` and `{M, F, Args}`. Callers may add arguments. */
  private readonly pairs = new Map<string, Use>();

  /** For the rule to return among its own. */
  readonly visitors: Visitors<never> = {
    tuple: ({ elements }) => this.notePairs(elements),
    list: ({ elements }) => this.notePairs(elements.slice(0, 3)),
    remoteFun: ({ module, name, arity }) => add(this.calls, useIn([module, name, arity])),
    call: (node) => {
      const { callee, args } = node;
      const target = this.context.resolveCall(node);
      if (target?.via === 'import') add(this.calls, [target.module, target.name, target.arity]);
      if (callee.type === 'remote')
        add(this.calls, [atomIn(callee.module) ?? null, atomIn(callee.name) ?? null, args.length]);
      if (target?.name === 'apply' && args.length === 3) add(this.pairs, useIn(args));
      this.notePairs(args);
    },
  };

  constructor(private readonly context: ModuleContext) {}

  all(): { calls: Use[]; pairs: Use[] } {
    for (const [, module = '', name = ''] of unseenCode(this.context).matchAll(QUALIFIED_NAME)) {
      add(this.pairs, [module === '?MODULE' ? this.context.model.name : module, name, null]);
    }
    return { calls: [...this.calls.values()], pairs: [...this.pairs.values()] };
  }

  private notePairs(nodes: readonly Node[]): void {
    for (const [index, node] of nodes.entries()) {
      if (node.type === 'atom' && nodes[index + 1]?.type === 'atom')
        add(this.pairs, useIn(nodes.slice(index)));
    }
  }
}

function add(uses: Map<string, Use>, use: Use): void {
  if (use[0] !== null || use[1] !== null) uses.set(use.join(), use);
}

function useIn([module, name, args]: readonly Node[]): Use {
  return [atomIn(module) ?? null, atomIn(name) ?? null, arityIn(args)];
}

/** An arity, or a list of arguments. */
function arityIn(node: Node | undefined): number | null {
  if (node?.type === 'integer') return Number(node.value);
  return node?.type === 'list' && node.tail === undefined ? node.elements.length : null;
}
