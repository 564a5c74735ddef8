import type { Call, Node, Problem, Span } from '@erlint/syntax';
import type { ErrorInfo } from '../diagnostic.js';
import type { Target } from '../rule/context.js';
import { isAddedCode } from './added-code.js';
import { tagOf } from './descriptors.js';
import { descendantsOf } from './trees.js';

const NOTHING: ReadonlySet<string> = new Set();

type Doubt = (target: Span, errorInfo: ErrorInfo | undefined) => boolean;

const LATER_PASSES = new Set(['beam_doc', 'v3_core', 'sys_core_fold', 'v3_kernel', 'beam_core_to_ssa']);

/** Where the code that the compiler checks differs from the tree that rules see. */
export class Effects {
  /** Whether a transform has the compiler drop columns. */
  linesOnly = false;
  /** Whether the module may have functions that the tree does not show. */
  addsFunctions = false;
  /** Names of rules that are not to be trusted in this module. */
  readonly silencedRules = new Set<string>();

  private readonly replacedCalls = new Set<Node>();
  /** For each node that the compiler never sees, the tags of the findings that hold all the same. */
  private readonly unseen = new Map<Target, ReadonlySet<string>>();
  private readonly untrue: ((errorInfo: ErrorInfo, target: Target) => boolean)[] = [];
  private readonly doubts: Doubt[] = [];
  private readonly excused = new Set<Target>();

  /** The call is never made, though its arguments are still compiled. */
  replaceCall(call: Call): void {
    this.replacedCalls.add(call);
    for (const node of [call, ...descendantsOf(call.callee)]) this.unseen.set(node, NOTHING);
  }

  /** The call may never be made, so the function that it names need not exist. */
  doubtCall(call: Node): void {
    this.replacedCalls.add(call);
  }

  /** The compiler never sees this code, so it finds nothing there but for the tags in `except`. */
  conceal(root: Node, except: ReadonlySet<string> = NOTHING): void {
    for (const node of descendantsOf(root)) {
      this.unseen.set(node, except);
      if (node.type === 'call') this.replacedCalls.add(node);
    }
  }

  /** Findings of this kind are untrue anywhere in the module. */
  refute(isUntrue: (errorInfo: ErrorInfo, target: Target) => boolean): void {
    this.untrue.push(isUntrue);
  }

  /** Findings of any rule may be untrue in certain places. */
  doubtPlaces(doubt: Doubt): void {
    this.doubts.push(doubt);
  }

  /** The build does not have this problem. */
  excuse(problem: Problem): void {
    this.excused.add(problem);
  }

  isReplaced(call: Node): boolean {
    return this.replacedCalls.has(call);
  }

  /** Whether to drop a finding. `errorInfo` is absent for one that the compiler does not have. */
  hides(target: Target, errorInfo: ErrorInfo | undefined): boolean {
    if ('type' in target && target.type === 'problem')
      return errorInfo !== undefined && this.excused.has(target);
    if ('source' in target && this.doubts.some((doubt) => doubt(target, errorInfo))) return true;
    const isAdded = 'source' in target && isAddedCode(target.source);
    if (!errorInfo) return isAdded;
    if (LATER_PASSES.has(errorInfo.module)) return isAdded || this.unseen.has(target);
    if (errorInfo.module !== 'erl_lint') return false;
    const stillTrue = this.unseen.get(target);
    if (stillTrue && !stillTrue.has(tagOf(errorInfo))) return true;
    return this.untrue.some((isUntrue) => isUntrue(errorInfo, target));
  }
}
