import { isUsed, type Changes, type Knowledge } from './changes.js';

/** Two of the compiler's oddities cost as much as the scope is large. Past this size they are not followed. */
const LARGE_SCOPE = 500;

/** A name's place in the table, which it keeps when it goes out of sight. */
interface Slot {
  readonly name: string;
  knowledge: Knowledge | undefined;
}

/** The variables in sight. Clauses share one table, and undo what they added rather than copy it. */
export class Scope {
  private readonly slots = new Map<string, Slot>();
  private readonly changed: Slot[] = [];
  private readonly replaced: (Knowledge | undefined)[] = [];
  /** The places in `changed` at which a variable became known as both exported and used. */
  private readonly usedExports: number[] = [];

  get(name: string): Knowledge | undefined {
    return this.slots.get(name)?.knowledge;
  }

  set(name: string, knowledge: Knowledge): void {
    if (knowledge.state.kind === 'exported' && isUsed(knowledge)) this.usedExports.push(this.changed.length);
    let slot = this.slots.get(name);
    if (slot === undefined) this.slots.set(name, (slot = { name, knowledge: undefined }));
    this.changed.push(slot);
    this.replaced.push(slot.knowledge);
    slot.knowledge = knowledge;
  }

  learn(changes: Changes): void {
    changes?.forEach(this.learnOne);
  }

  private readonly learnOne = (knowledge: Knowledge, name: string): void => {
    this.set(name, knowledge);
  };

  /** A point to rewind to. */
  mark(): number {
    return this.changed.length;
  }

  rewind(mark: number): void {
    const { changed, replaced, usedExports } = this;
    while (usedExports.length > 0 && (usedExports.at(-1) ?? 0) >= mark) usedExports.pop();
    while (changed.length > mark) {
      const slot = changed.pop();
      if (slot !== undefined) slot.knowledge = replaced.pop();
    }
  }

  /** Everything in sight, as if it had just been learnt. */
  everything(): Changes {
    if (this.changed.length > LARGE_SCOPE) return undefined;
    const all = new Map<string, Knowledge>();
    for (const { name, knowledge } of this.changed) if (knowledge !== undefined) all.set(name, knowledge);
    return all;
  }

  /** The variables in sight that have been used and still count as exported. */
  stillExported(): Changes {
    if (this.usedExports.length > LARGE_SCOPE) return undefined;
    let exported: Changes;
    for (const index of this.usedExports) {
      const slot = this.changed[index];
      if (slot?.knowledge?.state.kind === 'exported') (exported ??= new Map()).set(slot.name, slot.knowledge);
    }
    return exported;
  }

  latestNames(count: number): string[] {
    return this.changed.slice(-count).map(({ name }) => name);
  }
}
