import type { Release } from '@erlint/otp';
import {
  evaluate,
  type Expression,
  type Node,
  type ParsedModule,
  type Position,
  type Source,
  type Span,
  type Term,
  type Type,
  type WrittenNode,
  type WrittenText,
} from '@erlint/syntax';
import type { BuiltModel } from '../model/build-model.js';
import type { CallTarget, Model, Role } from '../model/model.js';
import type { FileContext, ReportDetails, RuleContext, Target } from '../rule/context.js';
import type { Place } from '../rule/project-context.js';
import type { ActiveRule } from './active-rule.js';
import type { Findings } from './findings.js';
import { expectSpan, misuseOfReport } from './slips.js';
import type { Traversal } from './traversal.js';

/** What the contexts of all rules share while one file is checked. */
export interface FileCheck {
  readonly source: Source;
  readonly release: Release;
  readonly oldestRelease: number;
  readonly findings: Findings;
}

export interface ModuleCheck extends FileCheck {
  readonly module: ParsedModule;
  readonly isTest: boolean;
  readonly releaseIsAssumed: boolean;
  readonly built: BuiltModel;
  readonly traversal: Traversal<Node>;
}

/** Its functions are bound, so that a rule may take the context apart. */
export class BaseContext implements FileContext {
  readonly options: unknown;
  readonly release: Release;
  readonly oldestRelease: number;
  readonly source: Source;
  readonly textOf = textOf;
  readonly #findings: Findings;
  readonly #rule: ActiveRule;

  constructor(check: FileCheck, rule: ActiveRule) {
    this.#findings = check.findings;
    this.#rule = rule;
    this.options = rule.options;
    this.release = check.release;
    this.oldestRelease = check.oldestRelease;
    this.source = check.source;
  }

  readonly report = (target: Target, messageId: string, args?: unknown, details?: ReportDetails): void => {
    try {
      this.#findings.add(this.#rule, target, messageId, args, details);
    } catch (error) {
      const misuse = misuseOfReport(target, messageId, details, this.#rule.rule.messages);
      throw misuse === undefined ? error : new TypeError(misuse);
    }
  };

  readonly positionOf = (target: Node | Span): Position =>
    this.#findings.positionOf(expectSpan('positionOf', target), this.#rule);

  readonly placeOf = (target: Node | Span): Place =>
    this.#findings.placeOf(this.#rule, expectSpan('placeOf', target));
}

export class Context extends BaseContext implements RuleContext {
  readonly model: Model;
  readonly ancestors: readonly Node[];
  // V8 takes a function that is assigned to a property for long-lived, and it would keep the whole module alive.
  readonly resolveCall = (node: Node): CallTarget | undefined =>
    this.#check.built.resolveCall(expectSpan('resolveCall', node));
  readonly evaluate = evaluateNode;
  readonly #check: ModuleCheck;

  constructor(check: ModuleCheck, rule: ActiveRule) {
    super(check, rule);
    this.#check = check;
    this.model = check.built.model;
    this.ancestors = check.traversal.ancestors;
  }

  get role(): Role {
    return this.#check.traversal.role;
  }

  get releaseIsAssumed(): boolean {
    return this.#check.releaseIsAssumed;
  }

  get isTest(): boolean {
    return this.#check.isTest;
  }

  get written(): WrittenText {
    return this.#check.module.written;
  }
}

export function evaluateNode(node: WrittenNode): Term | undefined {
  // Any other node has no value, which is what `evaluate` answers for a type that it does not know.
  return evaluate(expectSpan('evaluate', node) as Expression | Type);
}

function textOf(span: Span): string {
  const { source, start, end } = expectSpan('textOf', span);
  return source.text.slice(start, end);
}
