import {
  atomIn,
  type Expression,
  type FunctionInfo,
  type ModuleContext,
  type NameArity,
  type Node,
} from '@erlint/sdk';
import { CALLBACK_RESULTS, STATE_RESULTS } from './callback-results.js';
import type { Outline } from './outlines.js';
import { resultsOf } from './results.js';

const STARTS = new Set(['start', 'start_link', 'start_monitor', 'enter_loop']);

/** What a behaviour asks of the result of a callback. */
export interface Duty {
  readonly behaviour: string;
  readonly callback: NameArity;
  readonly outlines: readonly Outline[];
}

/**
 * The duties of each callback, and of each private function that is called only to give callbacks their results.
 * No clause of such a helper can be there for another caller.
 */
export function dutiesIn(context: ModuleContext): Map<FunctionInfo, readonly Duty[]> {
  const callbacks = callbacksOf(context);
  const duties = new Map(callbacks);
  const results = new Map<FunctionInfo, ReadonlySet<Node>>();
  const helpers = new Map<FunctionInfo, readonly FunctionInfo[]>();
  const helpersOf = (info: FunctionInfo): readonly FunctionInfo[] => {
    if (!results.has(info)) {
      const own = resultsOf(info, context);
      const callees = own.flatMap((result) => localCallee(result, context) ?? []);
      results.set(info, new Set(own));
      helpers.set(
        info,
        callees.filter((callee) => !callee.exported && !callbacks.has(callee)),
      );
    }
    return helpers.get(info) ?? [];
  };
  const reachedFrom = (first: readonly FunctionInfo[]): Set<FunctionInfo> => {
    const reached = new Set(first);
    for (const info of reached) for (const helper of helpersOf(info)) reached.add(helper);
    return reached;
  };

  for (const [callback, own] of callbacks) {
    for (const helper of reachedFrom(helpersOf(callback)))
      duties.set(helper, [...(duties.get(helper) ?? []), ...own]);
  }
  const { calls, functions } = context.model;
  const usedOtherwise = (duties.size > callbacks.size ? calls : []).flatMap(
    ({ via, name, arity, caller, node }) => {
      const callee = via === 'local' ? functions.get(name, arity) : undefined;
      const isResult = caller !== undefined && results.get(caller)?.has(node) === true;
      return callee && duties.has(callee) && !callbacks.has(callee) && !isResult ? [callee] : [];
    },
  );
  for (const helper of reachedFrom(usedOtherwise)) duties.delete(helper);
  return duties;
}

/** A function that serves two behaviours, as `init/1` can, has two duties and need meet only one. */
function callbacksOf(context: ModuleContext): Map<FunctionInfo, Duty[]> {
  const { model } = context;
  const callbacks = new Map<FunctionInfo, Duty[]>();
  const add = (callback: FunctionInfo | undefined, duty: Omit<Duty, 'callback'>): void => {
    if (callback) callbacks.set(callback, [...(callbacks.get(callback) ?? []), { ...duty, callback }]);
  };
  const declared = model.behaviours.map(({ attribute: { value }, info }) => ({
    behaviour: value.type === 'atom' ? value.value : '',
    info,
  }));
  // A module that is its own supervisor, say, often declares only one of its behaviours.
  const starters = startersOf(context);
  for (const behaviour of new Set([...declared.map((each) => each.behaviour), ...starters])) {
    for (const [name, arity, outlines] of CALLBACK_RESULTS.get(behaviour) ?? []) {
      add(model.functions.get(name, arity), { behaviour, outlines });
    }
    if (behaviour !== 'gen_statem') continue;
    for (const state of stateFunctions(context)) add(state, { behaviour, outlines: STATE_RESULTS });
  }
  // An `init/1` that enters the loop itself is run by `proc_lib`, which takes any result.
  for (const { name, caller } of model.calls) if (name === 'enter_loop' && caller) callbacks.delete(caller);
  // What another behaviour accepts from the same function is not known.
  for (const { behaviour, info } of declared) {
    if (CALLBACK_RESULTS.has(behaviour) || info.status !== 'defined') continue;
    for (const { name, arity } of info.callbacks) {
      const shared = model.functions.get(name, arity);
      if (shared) callbacks.delete(shared);
    }
  }
  return starters.every((starter) => CALLBACK_RESULTS.has(starter))
    ? callbacks
    : new Map<FunctionInfo, Duty[]>();
}

/** The behaviours, OTP's or variants such as `gen_server2`, that the module asks to run it. */
function startersOf({ model }: ModuleContext): string[] {
  return model.calls.flatMap(({ module, name, node }) => {
    const starts = STARTS.has(name) && /gen_(server|statem|fsm)|supervisor/.test(module);
    if (!starts || module === model.name || node.type !== 'call') return [];
    const place = name === 'enter_loop' ? 0 : module.includes('supervisor') ? -2 : -3;
    return atomIn(node.args.at(place)) === model.name ? [module] : [];
  });
}

/** The functions of the states that `init/1` leads to. */
function stateFunctions(context: ModuleContext): FunctionInfo[] {
  const { model, textOf } = context;
  const mode = model.functions.get('callback_mode', 0);
  const init = model.functions.get('init', 1);
  if (!mode || !init || !textOf(mode.definition).includes('state_functions')) return [];
  const reached = new Set([init]);
  const states = new Set<FunctionInfo>();
  for (const info of reached) {
    for (const result of resultsOf(info, context)) {
      const [tag, name] = result.type === 'tuple' ? result.elements.map(atomIn) : [];
      const state = (tag === 'next_state' || tag === 'ok') && name ? model.functions.get(name, 3) : undefined;
      if (state?.exported) states.add(state);
      const next = state ?? localCallee(result, context);
      if (next) reached.add(next);
    }
  }
  return [...states];
}

function localCallee(node: Expression, { model, resolveCall }: ModuleContext): FunctionInfo | undefined {
  const target = node.type === 'call' ? resolveCall(node) : undefined;
  return target?.via === 'local' ? model.functions.get(target.name, target.arity) : undefined;
}
