import {
  atomIn,
  type CallSite,
  type Case,
  type FunctionInfo,
  type ModuleContext,
  type Span,
  type Visitors,
} from '@erlint/sdk';
import type { Mention } from './references.js';

/** Calls that look for something, or mock it, and what their first arguments name. */
const PROBES: ReadonlyMap<string, 'module' | 'function'> = new Map([
  ['erlang:function_exported', 'function'],
  ['erlang:is_builtin', 'function'],
  ['erlang:module_loaded', 'module'],
  ['code:ensure_loaded', 'module'],
  ['code:is_loaded', 'module'],
  ['code:load_file', 'module'],
  ['code:which', 'module'],
  ['meck:expect', 'function'],
  ['meck:new', 'module'],
]);
const PROBING_MODULES = new Set(['erlang', 'code', 'meck']);

/** A name is absent where only the running program knows it. */
interface Probe {
  readonly kind: 'module' | 'function';
  readonly module: string | undefined;
  readonly name: string | undefined;
  readonly within: FunctionInfo;
}

/** Tells whether code is prepared for a function not to be there. */
export class Precautions {
  private readonly caught: Span[] = [];
  /** The branches for when `function_exported/3` says no. */
  private readonly fallbacks: Span[] = [];
  private readonly guardedBy = new Map<FunctionInfo, ReadonlySet<FunctionInfo>>();
  private knownAskers: readonly FunctionInfo[] | undefined;
  private knownProbes: readonly Probe[] | undefined;

  /** For the rule to return among its own. */
  readonly visitors: Visitors<never> = {
    catch: (node) => this.caught.push(node.expression),
    try: (node) => this.caught.push(...(node.handlers.length > 0 ? node.body : [])),
    case: (node) => this.noteFallbacks(node),
  };

  constructor(private readonly context: ModuleContext) {}

  /** The code looks for this very function, or expects the error that calling it gives. */
  expectsMissingFunction(mention: Mention): boolean {
    const isFor = ({ kind, module = mention.module, name = mention.name }: Probe): boolean =>
      kind === 'function' && module === mention.module && name === mention.name;
    if (this.probes.some((probe) => isFor(probe) && this.guards(probe.within, mention))) return true;
    if (this.fallbacks.some((branch) => holds(branch, mention))) return true;
    const caller = this.callerOf(mention);
    return !!caller && this.isCaught(mention) && /\bundef\b/.test(this.context.textOf(caller.definition));
  }

  /** The code looks for the module, or catches whatever goes wrong. */
  expectsMissingModule(mention: Mention): boolean {
    return this.isCaught(mention) || this.looksForModule(mention);
  }

  /** The code looks for the module or for something in it. */
  looksForModule(mention: Mention): boolean {
    const isFor = ({ module, name = mention.name }: Probe): boolean =>
      module === undefined ? name === mention.name : module === mention.module;
    return this.probes.some((probe) => isFor(probe) && this.guards(probe.within, mention));
  }

  /** The code asks which release it runs on, or tells it by whether OTP has some module. */
  checksRelease(mention: Mention): boolean {
    const { release } = this.context;
    const isForOtp = ({ module = '', name }: Probe): boolean =>
      name === 'module_info' && !!release.module(module);
    if (this.probes.some((probe) => isForOtp(probe) && this.guards(probe.within, mention))) return true;
    return this.releaseAskers.some((info) => this.guards(info, mention));
  }

  private noteFallbacks({ subject, clauses }: Case): void {
    if (subject.type !== 'call' || this.context.resolveCall(subject)?.name !== 'function_exported') return;
    this.fallbacks.push(...clauses.filter(({ patterns }) => patterns.map(atomIn)[0] !== 'true'));
  }

  private get releaseAskers(): readonly FunctionInfo[] {
    return (this.knownAskers ??= functionsAskingForRelease(this.context));
  }

  private get probes(): readonly Probe[] {
    return (this.knownProbes ??= this.context.model.calls.filter(mayProbe).flatMap(probeOf));
  }

  private isCaught(mention: Mention): boolean {
    return this.caught.some((span) => holds(span, mention));
  }

  /** A test holds in its own function, in those that use that as a helper, and in all that these lead to. */
  private guards(tester: FunctionInfo, mention: Mention): boolean {
    const guarded = this.guardedBy.get(tester) ?? this.functionsGuardedBy(tester);
    this.guardedBy.set(tester, guarded);
    const caller = this.callerOf(mention);
    return caller !== undefined && guarded.has(caller);
  }

  private functionsGuardedBy(tester: FunctionInfo): Set<FunctionInfo> {
    const { calls, functions } = this.context.model;
    const callees = new Map<FunctionInfo, Set<FunctionInfo>>();
    for (const { via, name, arity, caller } of calls) {
      const callee = via === 'local' ? functions.get(name, arity) : undefined;
      if (caller && callee) callees.set(caller, (callees.get(caller) ?? new Set<FunctionInfo>()).add(callee));
    }
    const guarded = new Set([
      tester,
      ...[...callees.keys()].filter((caller) => callees.get(caller)?.has(tester)),
    ]);
    for (const info of guarded) for (const callee of callees.get(info) ?? []) guarded.add(callee);
    return guarded;
  }

  private callerOf({ caller }: Mention): FunctionInfo | undefined {
    return caller && this.context.model.functions.get(caller.name, caller.arity);
  }
}

function functionsAskingForRelease({ model, written, textOf }: ModuleContext): FunctionInfo[] {
  const asks = (span: Span): boolean => /\?OTP_RELEASE\b|\botp_release\b/.test(textOf(span));
  const macros = written.macroDefinitions.filter(({ body }) => asks(body)).map(({ name }) => `?${name}`);
  return [...model.functions].filter(
    ({ definition }) => asks(definition) || macros.some((use) => textOf(definition).includes(use)),
  );
}

function mayProbe({ via, module, name }: CallSite): boolean {
  return via !== 'local' && (PROBING_MODULES.has(module) || name === 'module_info');
}

function probeOf({ module, name, node, caller: within }: CallSite): Probe[] {
  if (within === undefined || node.type !== 'call') return [];
  const [first, second] = node.args.map(atomIn);
  if (name === 'module_info' && first === 'exports')
    return [{ kind: 'function', module, name: undefined, within }];
  const kind = PROBES.get(`${module}:${name}`);
  if (kind === undefined) return [];
  return [{ kind, module: first, name: kind === 'function' ? second : undefined, within }];
}

function holds({ source, start, end }: Span, { node }: Mention): boolean {
  return source === node.source && start <= node.start && node.end <= end;
}
