import { defineRule, formatName } from '@erlint/sdk';
import type { Expression, FunctionInfo, ModuleContext, NameArity, Node } from '@erlint/sdk';
import { CALLBACK_RESULTS, STATE_RESULTS } from './shared/callback-results.js';
import { atomIn, followed } from './shared/literals.js';
import { resultsOf } from './shared/results.js';
import { anyOf, mayHaveShape, showShape, type Shape } from './shared/shapes.js';

interface Duty {
  readonly behaviour: string;
  readonly shapes: readonly Shape[];
}

export default defineRule({
  docs: {
    summary:
      'A callback of `gen_server`, `gen_statem`, `gen_event` or `supervisor` returns what the behaviour refuses.',
    reason:
      'The process crashes when that clause runs, and often it is the clause for errors, which no test reaches. ' +
      'The rule follows variables, and private functions that only give the callback its result. ' +
      'It is wrong where the module declares one behaviour and is run by a variant that accepts more.',
    bad: `-behaviour(gen_server).\nhandle_call(count, _From, State) -> {reply, length(State)}.`,
    good: `-behaviour(gen_server).\nhandle_call(count, _From, State) -> {reply, length(State), State}.`,
  },
  messages: {
    refused: ({ callback, behaviour, shapes }: Duty & { callback: NameArity }) => ({
      text: `${behaviour} does not accept this result from ${formatName(callback)}`,
      help: `return ${anyOf(shapes.map(showShape))}`,
    }),
  },
  create: (context) => ({
    module() {
      const { model, report } = context;
      if (model.unknownTransforms.length > 0) return;
      const reported = new Set<Node>();
      for (const [callback, duties] of callbacksOf(context)) {
        const shapes = duties.flatMap((duty) => duty.shapes);
        for (const result of resultsThroughHelpers(callback, context)) {
          if (reported.has(result) || shapes.some((shape) => mayHaveShape(result, shape, model))) continue;
          reported.add(result);
          const behaviour = anyOf(duties.map((duty) => duty.behaviour));
          report(result, 'refused', {
            callback,
            behaviour,
            shapes: closestTo(followed(result, model), shapes),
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
  for (const { behaviour } of declared) {
    for (const [name, arity, shapes] of CALLBACK_RESULTS.get(behaviour) ?? []) {
      add(model.functions.get(name, arity), { behaviour, shapes });
    }
    if (behaviour !== 'gen_statem') continue;
    for (const state of stateFunctions(context)) add(state, { behaviour, shapes: STATE_RESULTS });
  }
  // What another behaviour accepts from the same function is not known.
  for (const { behaviour, info } of declared) {
    if (CALLBACK_RESULTS.has(behaviour) || info.status !== 'defined') continue;
    for (const { name, arity } of info.callbacks) {
      const shared = model.functions.get(name, arity);
      if (shared) callbacks.delete(shared);
    }
  }
  return callbacks;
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

/** The shapes with the result's own tag, or else the shortest of each tag. */
function closestTo(result: Expression, shapes: readonly Shape[]): Shape[] {
  const tagOf = (shape: Shape): Shape | undefined => (typeof shape === 'string' ? shape : shape[0]);
  const tag = atomIn(result.type === 'tuple' ? result.elements[0] : result);
  const alike = shapes.filter((shape) => tagOf(shape) === tag);
  if (alike.length > 0) return alike;
  return shapes.filter(
    (shape, index) => shapes.findIndex((other) => tagOf(other) === tagOf(shape)) === index,
  );
}
