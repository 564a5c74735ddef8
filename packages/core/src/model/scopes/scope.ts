import type { Changes, Knowledge } from './changes.js';

/** The variables in sight. Clauses share one table, and undo what they added rather than copy it. */
export class Scope {
  private readonly known = new Map<string, Knowledge | undefined>();
  private readonly changedNames: string[] = [];
  private readonly replaced: (Knowledge | undefined)[] = [];

  get(name: string): Knowledge | undefined {
    return this.known.get(name);
  }

  set(name: string, knowledge: Knowledge): void {
    this.changedNames.push(name);
    this.replaced.push(this.known.get(name));
    this.known.set(name, knowledge);
  }

  learn(changes: Changes): void {
    if (changes !== undefined) for (const [name, knowledge] of changes) this.set(name, knowledge);
  }

  /** A point to rewind to. */
  mark(): number {
    return this.changedNames.length;
  }

  rewind(mark: number): void {
    while (this.changedNames.length > mark)
      this.known.set(this.changedNames.pop() ?? '', this.replaced.pop());
  }

  /** Everything in sight, as if it had just been learnt. */
  everything(): Changes {
    const all = new Map<string, Knowledge>();
    for (const name of this.changedNames) {
      const knowledge = this.known.get(name);
      if (knowledge !== undefined) all.set(name, knowledge);
    }
    return all;
  }

  latestNames(count: number): string[] {
    return this.changedNames.slice(-count);
  }
}
