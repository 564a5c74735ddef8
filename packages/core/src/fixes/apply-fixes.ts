import type { Diagnostic, Edit } from '../diagnostic.js';
import { editsOf, Pass, type Fixable, type RejectedFix, type Trials } from './pass.js';

export type { RejectedFix };

export interface FixRequest {
  readonly text: string;
  /** Lints a version of the text, under the same name and options each time. */
  readonly lint: (text: string) => readonly Diagnostic[];
  /** What `lint` gives for `text`, if the caller has it already. */
  readonly diagnostics?: readonly Diagnostic[];
  /** Whether to apply the fixes that need a look too. */
  readonly unsafe?: boolean;
}

export interface FixResult {
  readonly text: string;
  /** The findings that are left, with their positions in the new text. */
  readonly diagnostics: readonly Diagnostic[];
  /** The findings whose fixes were applied. */
  readonly fixed: readonly Diagnostic[];
  readonly rejected: readonly RejectedFix[];
  /** The edits of each pass in order, each to the text that the pass before left. */
  readonly passes: readonly (readonly Edit[])[];
}

/** So many passes that leave no fewer fixes than before mean that some fix feeds itself. */
const MAX_IDLE_PASSES = 10;
/** Blame is narrowed down, and passes go on, until this much text has been linted, and for some lints in any case. */
const BUDGET = { characters: 10_000_000, lints: 20 };

/** Applies fixes in passes until none is left. It keeps only those that bring no new error. */
export function applyFixes(request: FixRequest): FixResult {
  const { text, lint, unsafe = false } = request;
  const diagnostics = request.diagnostics ?? lint(text);
  const start: FixResult = { text, diagnostics, fixed: [], rejected: [], passes: [] };
  const restless = new Set<string>();
  const isWanted = (diagnostic: Diagnostic): diagnostic is Fixable =>
    diagnostic.fix !== undefined && (diagnostic.fix.safe || unsafe) && !restless.has(diagnostic.rule);

  for (;;) {
    const { result, stillAtWork } = runPasses(start, isWanted, withinBudget(lint));
    if (stillAtWork.length === 0) {
      return { ...result, rejected: [...result.rejected, ...neverSettling(result.diagnostics, restless)] };
    }
    // Start again without those rules, so that the others' fixes are kept.
    for (const { rule } of stillAtWork) restless.add(rule);
  }
}

function withinBudget(lint: FixRequest['lint']): Trials {
  let { characters, lints } = BUDGET;
  return {
    lint(text) {
      characters -= text.length;
      lints--;
      return lint(text);
    },
    isSpent: () => characters < 0 && lints < 0,
  };
}

function runPasses(
  start: FixResult,
  isWanted: (diagnostic: Diagnostic) => diagnostic is Fixable,
  trials: Trials,
): { result: FixResult; stillAtWork: readonly Diagnostic[] } {
  let fewest = Infinity;
  let idlePasses = 0;
  for (let state = start; ;) {
    const candidates = state.diagnostics.filter(isWanted);
    const pass = new Pass(state, trials);
    pass.attempt(candidates);
    const { result, kept, rejected } = pass;
    if (result.text === state.text) {
      const useless = kept.map((diagnostic) => ({ diagnostic, reason: 'it changes nothing' }));
      return { result: { ...state, rejected: [...rejected, ...useless] }, stillAtWork: [] };
    }
    state = {
      ...result,
      rejected,
      fixed: [...state.fixed, ...kept],
      passes: [...state.passes, editsOf(kept)],
    };
    if (candidates.length >= fewest) {
      if (++idlePasses === MAX_IDLE_PASSES) return { result: state, stillAtWork: kept };
      continue;
    }
    // Fixes that each wait for the one before are left to the next run.
    if (trials.isSpent() && candidates.length > fewest / 2) return { result: state, stillAtWork: [] };
    fewest = candidates.length;
  }
}

function neverSettling(diagnostics: readonly Diagnostic[], rules: ReadonlySet<string>): RejectedFix[] {
  return diagnostics
    .filter(({ rule, fix }) => fix !== undefined && rules.has(rule))
    .map((diagnostic) => ({ diagnostic, reason: 'it does not converge' }));
}
