import type { Diagnostic, Edit, Fix } from '../diagnostic.js';
import { applyEdits, overlap } from './edits.js';

export interface FixRequest {
  readonly text: string;
  /** Lints a version of the text, under the same name and options each time. */
  readonly lint: (text: string) => readonly Diagnostic[];
  /** What `lint` gives for `text`, if the caller has it already. */
  readonly diagnostics?: readonly Diagnostic[];
  /** Whether to apply the fixes that need a look too. */
  readonly unsafe?: boolean;
}

export interface RejectedFix {
  /** The finding that offered the fix. */
  readonly diagnostic: Diagnostic;
  /** Completes "the fix was thrown away because …". */
  readonly reason: string;
}

export interface FixResult {
  readonly text: string;
  /** The findings that are left, with their positions in the new text. */
  readonly diagnostics: readonly Diagnostic[];
  /** The findings whose fixes were applied. */
  readonly fixed: readonly Diagnostic[];
  readonly rejected: readonly RejectedFix[];
}

type Fixable = Diagnostic & { readonly fix: Fix };

/** So many passes that leave no fewer fixes than before mean that some fix feeds itself. */
const MAX_IDLE_PASSES = 10;

/** Applies fixes in passes until none is left. It keeps only those that bring no new error. */
export function applyFixes(request: FixRequest): FixResult {
  const { text, lint, unsafe = false } = request;
  const start: FixResult = { text, diagnostics: request.diagnostics ?? lint(text), fixed: [], rejected: [] };
  const restless = new Set<string>();
  const isWanted = (diagnostic: Diagnostic): diagnostic is Fixable =>
    diagnostic.fix !== undefined && (diagnostic.fix.safe || unsafe) && !restless.has(diagnostic.rule);

  for (;;) {
    const { result, stillAtWork } = runPasses(start, isWanted, lint);
    if (stillAtWork.length === 0) {
      return { ...result, rejected: [...result.rejected, ...neverSettling(result.diagnostics, restless)] };
    }
    // Start again without those rules, so that the others' fixes are kept.
    for (const { rule } of stillAtWork) restless.add(rule);
  }
}

function runPasses(
  start: FixResult,
  isWanted: (diagnostic: Diagnostic) => diagnostic is Fixable,
  lint: FixRequest['lint'],
): { result: FixResult; stillAtWork: readonly Diagnostic[] } {
  let fewest = Infinity;
  let idlePasses = 0;
  for (let state = start; ;) {
    const candidates = state.diagnostics.filter(isWanted);
    const next = runPass(state, candidates, lint);
    const applied = next.fixed.slice(state.fixed.length);
    if (next.text === state.text) {
      const useless = applied.map((diagnostic) => ({ diagnostic, reason: 'it changes nothing' }));
      return { result: { ...state, rejected: [...next.rejected, ...useless] }, stillAtWork: [] };
    }
    if (candidates.length < fewest) fewest = candidates.length;
    else if (++idlePasses === MAX_IDLE_PASSES) return { result: next, stillAtWork: applied };
    state = next;
  }
}

/** Tries all the fixes at once, and halves a batch that does harm until it finds the ones to blame. */
function runPass(before: FixResult, candidates: readonly Fixable[], lint: FixRequest['lint']): FixResult {
  let best = before;
  let kept: readonly Fixable[] = [];
  const rejected: RejectedFix[] = [];

  function attempt(batch: readonly Fixable[]): void {
    const [first] = batch;
    const chosen = withoutOverlaps([...kept, ...batch]);
    if (!first || chosen.length === kept.length) return;
    const edits = chosen.flatMap(({ fix }) => fix.edits);
    const text = applyEdits(before.text, edits);
    const diagnostics = lint(text);
    const error = findNewError(before.diagnostics, diagnostics);
    if (!error) {
      kept = chosen;
      best = { text, diagnostics, fixed: [...before.fixed, ...chosen], rejected };
    } else if (batch.length === 1) {
      rejected.push({ diagnostic: first, reason: `it brings a new error: ${error.message}` });
    } else {
      const middle = batch.length >> 1;
      attempt(batch.slice(0, middle));
      attempt(batch.slice(middle));
    }
  }

  attempt(candidates);
  return { ...best, rejected };
}

/** A fix is taken whole or not at all. The earlier of two wins, and the other waits for the next pass. */
function withoutOverlaps(candidates: readonly Fixable[]): Fixable[] {
  const taken: Edit[] = [];
  let reach = -1;
  const isFree = (edit: Edit): boolean => edit.start > reach || !taken.some((other) => overlap(edit, other));
  return candidates.filter(({ fix }) => {
    if (!fix.edits.every(isFree)) return false;
    for (const edit of fix.edits) {
      taken.push(edit);
      reach = Math.max(reach, edit.end);
    }
    return true;
  });
}

function findNewError(before: readonly Diagnostic[], after: readonly Diagnostic[]): Diagnostic | undefined {
  const allowance = new Map<string, number>();
  for (const key of before.filter(isError).map(identity)) allowance.set(key, (allowance.get(key) ?? 0) + 1);
  for (const error of after.filter(isError)) {
    const left = allowance.get(identity(error)) ?? 0;
    if (left === 0) return error;
    allowance.set(identity(error), left - 1);
  }
  return undefined;
}

function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

/** What an edit elsewhere leaves unchanged. The compiler's messages name lines, and others may quote any code. */
function identity({ rule, errorInfo, message }: Diagnostic): string {
  return errorInfo ? `${rule} ${message.replaceAll(/\b\d+\b/g, '')}` : rule;
}

function neverSettling(diagnostics: readonly Diagnostic[], rules: ReadonlySet<string>): RejectedFix[] {
  return diagnostics
    .filter(({ rule, fix }) => fix !== undefined && rules.has(rule))
    .map((diagnostic) => ({ diagnostic, reason: 'it does not converge' }));
}
