import { defineRule, formatName } from '@erlint/sdk';
import type { Expression, FunctionInfo, ModuleContext, NameArity, Node } from '@erlint/sdk';
import { CALLBACK_RESULTS, STATE_RESULTS } from './shared/callback-results.js';
import { atomIn, followed } from './shared/literals.js';
import { shapeOfOutline, showOutline, type Outline } from './shared/outlines.js';
import { resultsOf } from './shared/results.js';
import { anyOf } from './shared/wording.js';

interface Duty {
  readonly behaviour: string;
  readonly outlines: readonly Outline[];
}

export default defineRule({
  docs: {
    summary:
      'A callback of `gen_server`, `gen_statem`, `gen_event` or `supervisor` returns what the behaviour refuses.',
    reason:
      'The process crashes when that clause runs, and often it is the clause for errors, which no test reaches. ' +
      'The rule follows variables, and private functions that only give the callback its result. ' +
      'It is wrong where the module declares one behaviour and another module starts it with a variant that accepts more.',
    bad: `-behaviour(gen_server).\nhandle_call(count, _From, State) -> {reply, length(State)}.`,
    good: `-behaviour(gen_server).\nhandle_call(count, _From, State) -> {reply, length(State), State}.`,
  },
  messages: {
    refused: ({ callback, behaviour, outlines }: Duty & { callback: NameArity }) => ({
      text: `${behaviour} does not accept this result from ${formatName(callback)}`,
      help: `return ${anyOf(outlines.map(showOutline))}`,
    }),
  },
  create: (context) => ({
    module() {
      const { model, report } = context;
      if (model.unknownTransforms.length > 0) return;
      const reported = new Set<Node>();
      for (const [callback, duties] of callbacksOf(context)) {
        const outlines = duties.flatMap((duty) => duty.outlines);
        const accepted = outlines.map(shapeOfOutline);
        for (const result of resultsThroughHelpers(callback, context)) {
          const value = model.shapeOf(result);
          if (reported.has(result) || accepted.some((asked) => model.fits(asked, value) !== false)) continue;
          reported.add(result);
          const behaviour = anyOf(duties.map((duty) => duty.behaviour));
          report(result, 'refused', {
            callback,
            behaviour,
            outlines: closestTo(followed(result, model), outlines),
          });
        }
      }
    },
  }),
});

/** A function that serves two behaviours, as `init/1` can, has two duties and need meet only one. */
function callbacksOf(context: ModuleContext): Map<FunctionInfo, Duty[]> {
  const { model } = context;
  const callbacks = new Map<FunctionInfo, Duty[]>();
  const add = (callback: FunctionInfo | undefined, duty: Duty): void => {
    if (callback) callbacks.set(callback, [...(callbacks.get(callback) ?? []), duty]);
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
  return model.calls
    .filter(({ name, via }) => via === 'remote' && (name.startsWith('start') || name === 'enter_loop'))
    .filter(({ module, name, node }) => {
      if (
        !/gen_(server|statem|fsm)|supervisor/.test(module) ||
        name === 'start_child' ||
        node.type !== 'call'
      )
        return false;
      return (
        atomIn(node.args.at(module.includes('supervisor') ? -2 : name === 'enter_loop' ? 0 : -3)) ===
        model.name
      );
    })
    .map(({ module }) => module);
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

/** A helper counts once every call of it is a result, so that none of its clauses can be there for another caller. */
function resultsThroughHelpers(callback: FunctionInfo, context: ModuleContext): Expression[] {
  const functions = new Set([callback]);
  const results = new Set<Expression>();
  for (const info of functions) {
    const own = resultsOf(info, context);
    for (const result of own) results.add(result);
    for (const helper of new Set(own.map((result) => localCallee(result, context)))) {
      if (helper === undefined || helper.exported || functions.has(helper)) continue;
      const isOnlyHelper = context.model.calls.every(
        ({ name, arity, via, node, caller }) =>
          name !== helper.name ||
          arity !== helper.arity ||
          via !== 'local' ||
          results.has(node) ||
          (caller === helper && resultsOf(helper, context).includes(node)),
      );
      if (isOnlyHelper) functions.add(helper);
    }
  }
  return [...results];
}

function localCallee(node: Expression, { model, resolveCall }: ModuleContext): FunctionInfo | undefined {
  const target = node.type === 'call' ? resolveCall(node) : undefined;
  return target?.via === 'local' ? model.functions.get(target.name, target.arity) : undefined;
}

/** The outlines with the result's own tag, or else the shortest of each tag. */
function closestTo(result: Expression, outlines: readonly Outline[]): Outline[] {
  const tagOf = (outline: Outline): Outline | undefined =>
    typeof outline === 'string' ? outline : outline[0];
  const tag = atomIn(result.type === 'tuple' ? result.elements[0] : result);
  const alike = outlines.filter((outline) => tagOf(outline) === tag);
  if (alike.length > 0) return alike;
  return outlines.filter(
    (outline, index) => outlines.findIndex((other) => tagOf(other) === tagOf(outline)) === index,
  );
}
