import { isConstantLimit, type Node, type Source, type Span } from '@erlint/syntax';
import type { Severity } from '../diagnostic.js';
import type { Visitors } from '../rule/context.js';
import { isStackOverflow } from '../errors.js';
import type { Level, Rule } from '../rule/rule.js';
import type { ConfiguredRule, LintJob, RuleFailure } from './job.js';
import { authorsStack } from './slips.js';
import { reportedSpan } from './spans.js';

const NO_VISITORS: Visitors = {};

/** A rule that is on for the module being checked. */
export class ActiveRule {
  readonly name: string;
  readonly rule: Rule;
  readonly reads: NonNullable<Rule['reads']>;
  readonly severity: Severity;
  readonly options: unknown;
  readonly reproducesCompiler: boolean;
  visitors: Visitors = NO_VISITORS;
  failure: RuleFailure | undefined;
  /** Mistakes of its author that do not stop it. Each completes "the rule NAME …". */
  slips: readonly string[] = [];

  constructor(
    configured: ConfiguredRule,
    level: Exclude<Level, 'off'>,
    private readonly job: Pick<LintJob, 'timings' | 'lastAttempt'>,
    private readonly source: Source,
  ) {
    this.severity = level === 'warn' ? 'warning' : 'error';
    this.name = configured.name;
    this.rule = configured.rule;
    this.reads = configured.rule.reads ?? 'expanded';
    this.options = configured.options ?? {};
    this.reproducesCompiler = configured.rule.compiler !== undefined;
  }

  /** Runs some of the rule's code. A rule that throws is stopped, and the others go on. */
  run<Argument, Result>(
    code: ((argument: Argument) => Result) | undefined,
    argument: Argument,
    place?: Node | Span,
  ): Result | undefined {
    if (code === undefined || this.failure !== undefined) return undefined;
    const { timings } = this.job;
    try {
      return timings === undefined ? code(argument) : this.timed(timings, code, argument);
    } catch (error) {
      this.fail(error, place);
      return undefined;
    }
  }

  private timed<Argument, Result>(
    timings: Map<string, number>,
    code: (argument: Argument) => Result,
    argument: Argument,
  ): Result {
    const started = performance.now();
    const result = code(argument);
    timings.set(this.name, (timings.get(this.name) ?? 0) + performance.now() - started);
    return result;
  }

  private fail(error: unknown, place: Node | Span | undefined): void {
    // Deep code is no fault of the rule's: the runner tries the file again with a larger stack.
    const overflowed = isStackOverflow(error);
    if (overflowed && this.job.lastAttempt !== true) throw error;
    if (isConstantLimit(error)) throw error;
    const position = place?.source.position(reportedSpan(place).start);
    this.failure = {
      rule: this.name,
      message: error instanceof Error ? error.message : String(error),
      stack: error instanceof Error ? authorsStack(error.stack) : undefined,
      file: (place?.source ?? this.source).path,
      line: position?.line ?? null,
      column: position?.column ?? null,
    };
  }
}
