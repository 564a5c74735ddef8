import { isUsed, type Changes, type Knowledge } from './changes.js';

/** Two of the compiler's oddities cost as much as the scope is large. Past this size they are not followed. */
const LARGE_SCOPE = 500;

/** The variables in sight. Clauses share one table, and undo what they added rather than copy it. */
export class Scope {
  private readonly known = new Map<string, Knowledge | undefined>();
  private readonly changedNames: string[] = [];
  private readonly replaced: (Knowledge | undefined)[] = [];
  /** The places in `changedNames` at which a variable became known as both exported and used. */
  private readonly usedExports: number[] = [];

  get(name: string): Knowledge | undefined {
    return this.known.get(name);
  }

  set(name: string, knowledge: Knowledge): void {
    if (knowledge.state.kind === 'exported' && isUsed(knowledge))
      this.usedExports.push(this.changedNames.length);
    this.changedNames.push(name);
    this.replaced.push(this.known.get(name));
    this.known.set(name, knowledge);
  }

  learn(changes: Changes): void {
    changes?.forEach(this.learnOne);
  }

  private readonly learnOne = (knowledge: Knowledge, name: string): void => {
    this.set(name, knowledge);
  };

  /** A point to rewind to. */
  mark(): number {
    return this.changedNames.length;
  }

  rewind(mark: number): void {
    while ((this.usedExports.at(-1) ?? -1) >= mark) this.usedExports.pop();
    while (this.changedNames.length > mark)
      this.known.set(this.changedNames.pop() ?? '', this.replaced.pop());
  }

  /** Everything in sight, as if it had just been learnt. */
  everything(): Changes {
    if (this.changedNames.length > LARGE_SCOPE) return undefined;
    const all = new Map<string, Knowledge>();
    for (const name of this.changedNames) {
      const knowledge = this.known.get(name);
      if (knowledge !== undefined) all.set(name, knowledge);
    }
    return all;
  }

  /** The variables in sight that have been used and still count as exported. */
  stillExported(): Changes {
    if (this.usedExports.length > LARGE_SCOPE) return undefined;
    let exported: Changes;
    for (const index of this.usedExports) {
      const name = this.changedNames[index] ?? '';
      const knowledge = this.known.get(name);
      if (knowledge?.state.kind === 'exported') (exported ??= new Map()).set(name, knowledge);
    }
    return exported;
  }

  latestNames(count: number): string[] {
    return this.changedNames.slice(-count);
  }
}
