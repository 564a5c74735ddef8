import { SourceFile } from '@erlint/syntax';
import type { Diagnostic, Edit, Fix } from '../diagnostic.js';
import { applyEdits, byPosition, offsetMapper } from './edits.js';
import { harmDone } from './harm.js';

export type Fixable = Diagnostic & { readonly fix: Fix };

export interface RejectedFix {
  /** The finding that offered the fix. */
  readonly diagnostic: Diagnostic;
  /** Completes "the fix was thrown away because …". */
  readonly reason: string;
}

export interface Version {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** Lints versions of one text, and knows when that has cost enough. */
export interface Trials {
  lint(text: string): readonly Diagnostic[];
  isSpent(): boolean;
}

/** One round of fixes. It tries all at once, and splits a batch that does harm until it finds the ones to blame. */
export class Pass {
  result: Version;
  kept: readonly Fixable[] = [];
  readonly rejected: RejectedFix[] = [];

  constructor(
    private readonly before: Version,
    private readonly trials: Trials,
  ) {
    this.result = before;
  }

  /** `isNarrowed` once the batch has been split by where the harm is. */
  attempt(batch: readonly Fixable[], isNarrowed = false): void {
    const chosen = withoutOverlaps([...this.kept, ...batch], this.before.text.length);
    if (chosen.length === this.kept.length) return;
    const edits = editsOf(chosen);
    const text = applyEdits(this.before.text, edits);
    const diagnostics = this.trials.lint(text);
    const harm = harmDone(this.before.diagnostics, diagnostics);
    const [cause] = harm;
    if (cause === undefined) {
      this.kept = chosen;
      this.result = { text, diagnostics };
      return;
    }

    const ofRules = byRule(batch);
    if (ofRules.length > 1) {
      for (const part of ofRules) this.attempt(part);
    } else if (batch.length === 1) {
      this.reject(batch, `it brings a new error: ${cause.message}`);
    } else if (isNarrowed && this.trials.isSpent()) {
      this.reject(batch, `it is one of ${batch.length} among which some bring a new error: ${cause.message}`);
    } else {
      const parts = isNarrowed ? halves(batch) : bySuspicion(batch, edits, text, harm);
      for (const part of parts) this.attempt(part, true);
    }
  }

  private reject(batch: readonly Fixable[], reason: string): void {
    for (const diagnostic of batch) this.rejected.push({ diagnostic, reason });
  }
}

export function editsOf(fixes: readonly Fixable[]): Edit[] {
  return fixes.flatMap(({ fix }) => fix.edits).sort(byPosition);
}

function byRule(batch: readonly Fixable[]): Fixable[][] {
  return [...new Set(batch.map(({ rule }) => rule))].map((rule) =>
    batch.filter((each) => each.rule === rule),
  );
}

function halves(batch: readonly Fixable[]): Fixable[][] {
  return [batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1)];
}

/** First the fixes that write on no line with an error, then those that do. `edits` led to `text`. */
function bySuspicion(
  batch: readonly Fixable[],
  edits: readonly Edit[],
  text: string,
  harm: readonly Diagnostic[],
): Fixable[][] {
  const [source, moved] = [new SourceFile('', text), offsetMapper(edits)];
  const lines = new Set(harm.map(({ line }) => line));
  const isSuspect = ({ fix }: Fixable): boolean =>
    fix.edits.some(({ start }) => lines.has(source.position(moved(start).start).line));
  const parts = [batch.filter((each) => !isSuspect(each)), batch.filter(isSuspect)];
  return parts.some(({ length }) => length === 0) ? halves(batch) : parts;
}

/**
 * A fix is taken whole or not at all. The earlier of two wins, and the other waits for the next pass.
 * Edits that only touch are apart, unless one inserts there: which comes first would be a guess.
 */
function withoutOverlaps(candidates: readonly Fixable[], length: number): Fixable[] {
  // The gap before the character at an offset is the cell at twice that, and the character the next cell.
  const taken = new Uint8Array(2 * length + 1);
  const isFree = ({ start, end }: Edit): boolean => {
    const margin = start === end ? 1 : 0;
    return !taken.subarray(Math.max(2 * start - margin, 0), 2 * end + 1 + margin).includes(1);
  };
  return candidates.filter(({ fix }) => {
    if (!fix.edits.every(isFree)) return false;
    for (const { start, end } of fix.edits) {
      if (start === end) taken[2 * start] = 1;
      else taken.fill(1, 2 * start + 1, 2 * end);
    }
    return true;
  });
}
