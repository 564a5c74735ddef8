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
  type WrittenText,
} from '@erlint/syntax';
import type { BuiltModel } from '../model/build-model.js';
import type { CallTarget, Model, Role } from '../model/model.js';
import type { ReportDetails, RuleContext, Target } from '../rule/context.js';
import type { Place } from '../rule/project-context.js';
import type { ActiveRule } from './active-rule.js';
import type { Findings } from './findings.js';
import type { Traversal } from './traversal.js';

/** What the contexts of all rules share while one module is checked. */
export interface ModuleCheck {
  readonly module: ParsedModule;
  readonly release: Release;
  readonly oldestRelease: number;
  readonly built: BuiltModel;
  readonly traversal: Traversal;
  readonly findings: Findings;
}

/** Its functions are bound, so that a rule may take the context apart. */
export class Context implements RuleContext {
  readonly options: unknown;
  readonly model: Model;
  readonly release: Release;
  readonly oldestRelease: number;
  readonly source: Source;
  readonly ancestors: readonly Node[];
  readonly resolveCall: (node: Node) => CallTarget | undefined;
  readonly evaluate = evaluateNode;
  readonly textOf = textOf;
  readonly #check: ModuleCheck;
  readonly #rule: ActiveRule;

  constructor(check: ModuleCheck, rule: ActiveRule) {
    this.#check = check;
    this.#rule = rule;
    this.options = rule.options;
    this.model = check.built.model;
    this.release = check.release;
    this.oldestRelease = check.oldestRelease;
    this.source = check.module.source;
    this.ancestors = check.traversal.ancestors;
    this.resolveCall = check.built.resolveCall;
  }

  get role(): Role {
    return this.#check.traversal.role;
  }

  get written(): WrittenText {
    return this.#check.module.written;
  }

  readonly report = (target: Target, messageId: string, args?: unknown, details?: ReportDetails): void => {
    this.#check.findings.add(this.#rule, target, messageId, args, details);
  };

  readonly positionOf = (target: Node | Span): Position =>
    this.#check.findings.positionOf(target, this.#rule);

  readonly placeOf = (target: Node | Span): Place => this.#check.findings.placeOf(this.#rule, target);
}

function evaluateNode(node: Node): Term | undefined {
  // Any other node has no value, which is what `evaluate` answers for a type that it does not know.
  return evaluate(node as Expression | Type);
}

function textOf({ source, start, end }: Span): string {
  return source.text.slice(start, end);
}
