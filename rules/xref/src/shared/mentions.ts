import type { ModuleContext, Visitors } from '@erlint/sdk';
import { unseenCode, wordsIn } from './unseen-code.js';

/** Collects the names that a module may hand to other code, or call in a module that only the running program knows. */
export class Mentions {
  private readonly names = new Set<string>();

  /** For the rule to return among its own. */
  readonly visitors: Visitors<never> = {
    atom: (node) => {
      const { ancestors, role } = this.context;
      const parent = ancestors.at(-1);
      const isCalledDirectly =
        (parent?.type === 'call' && parent.callee === node) ||
        (parent?.type === 'remote' && parent.module.type === 'atom');
      if (!isCalledDirectly && role !== 'type' && role !== 'declaration') this.names.add(node.value);
    },
  };

  constructor(private readonly context: ModuleContext) {}

  all(): string[] {
    const unseen = [...wordsIn(unseenCode(this.context))].filter((word) => !/^[A-Z_]/.test(word));
    return [...new Set([...this.names, ...unseen])];
  }
}
