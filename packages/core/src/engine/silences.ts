import type { Suppression } from '../rule/context.js';
import { firstIndex } from '../sorted.js';

/** One rule, or all of them, silenced between two offsets. */
export interface Silence extends Pick<Suppression, 'comment' | 'rule'> {
  readonly start: number;
  end: number;
  /** For a silence of all rules: from where on single ones are enabled again. */
  exceptions?: Map<string, number>;
  used: boolean;
}

/** By the name of the rule. Those of all rules are under no name. */
type ByRule = Map<string | undefined, Silence[]>;

/** A line can have two silences of a rule: from the line above, and its own. */
const NEAREST = 2;

/** The silences of one file. They are added in the order of their comments. */
export class Silences {
  readonly all: Silence[] = [];
  private readonly ofLines: ByRule = new Map();
  private readonly ofRegions: ByRule = new Map();
  private readonly open: ByRule = new Map();

  add(silence: Silence): void {
    this.all.push(silence);
    const name = silence.rule?.name;
    for (const lists of silence.end === Infinity ? [this.ofRegions, this.open] : [this.ofLines])
      if (lists.get(name)?.push(silence) === undefined) lists.set(name, [silence]);
  }

  /** Ends the regions of these rules, or without any, all regions. */
  enable(names: readonly string[], offset: number): void {
    for (const name of names.length > 0 ? names : [...this.open.keys()]) {
      for (const silence of this.open.get(name) ?? []) silence.end = offset;
      this.open.delete(name);
    }
    // `lastCovering` looks no further back than this.
    for (const silence of this.open.get(undefined)?.slice(-NEAREST) ?? []) {
      const exceptions = (silence.exceptions ??= new Map<string, number>());
      for (const name of names) if (!exceptions.has(name)) exceptions.set(name, offset);
    }
  }

  /** Of several, the one whose comment comes last. */
  covering(rule: string, offset: number): Silence | undefined {
    let found: Silence | undefined;
    for (const byRule of this.all.length === 0 ? [] : [this.ofLines, this.ofRegions]) {
      for (const list of [byRule.get(rule), byRule.get(undefined)]) {
        const silence = list && lastCovering(list, rule, offset);
        if (silence && silence.comment.start > (found?.comment.start ?? -1)) found = silence;
      }
    }
    return found;
  }
}

/** Within a list, one that starts later ends no sooner. */
function lastCovering(list: readonly Silence[], rule: string, offset: number): Silence | undefined {
  const past = firstIndex(list, ({ start }) => start > offset);
  return list.slice(Math.max(past - NEAREST, 0), past).findLast((silence) => covers(silence, rule, offset));
}

function covers({ comment, end, rule, exceptions }: Silence, name: string, offset: number): boolean {
  if (offset > end) return false;
  // A comment that silences everything must not silence the finding that it is of no use.
  return rule !== undefined || (offset !== comment.start && offset < (exceptions?.get(name) ?? Infinity));
}
