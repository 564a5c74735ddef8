import type { Clause, FunctionDefinition, Hole, Node, Salvage, Span } from '@erlint/syntax';
import type { ErrorInfo } from '../diagnostic.js';
import { ABOUT_VARIABLE, subjectOf, tagOf } from '../transforms/descriptors.js';
import type { Effects } from '../transforms/effects.js';
import { callsIn, descendantsOf } from '../transforms/trees.js';
import { overlaps, SpanIndex } from './spans.js';

/** Takes back what is found in salvaged functions only because nobody knows what their macros stand for. */
export function doubtHoles(salvages: readonly Salvage<FunctionDefinition>[], effects: Effects): void {
  const holes = new SpanIndex(salvages.flatMap((salvage) => salvage.holes));
  const clauses = new SpanIndex(salvages.flatMap(({ form }) => form.clauses));
  const holesByClause = new Map<Clause, Hole[]>();
  for (const hole of salvages.flatMap((salvage) => salvage.holes)) {
    const clause = clauses.at(hole);
    if (clause && holesByClause.get(clause)?.push(hole) === undefined) holesByClause.set(clause, [hole]);
  }
  let binders: ReadonlySet<string> | undefined;
  const mayBindAnything = ({ name, hasArguments }: Hole): boolean =>
    !hasArguments && (binders ??= possibleBinders(salvages)).has(`?${name}`);

  const doubtsVariable = (errorInfo: ErrorInfo, target: Span, near: readonly Hole[]): boolean => {
    const name = subjectOf(errorInfo);
    if (near.some(({ names }) => names.has(name))) return true;
    // A macro's body may name variables of the code around its use.
    if (tagOf(errorInfo) === 'unused_var') return near.some(({ start }) => start >= target.start);
    return (
      tagOf(errorInfo) === 'unbound_var' &&
      near.some((hole) => hole.start < target.start && mayBindAnything(hole))
    );
  };

  effects.doubtPlaces((target, errorInfo) => {
    const clause = clauses.at(target);
    if (clause === undefined) return false;
    // The later passes reason about values, and about the clauses together.
    if (errorInfo !== undefined && errorInfo.module !== 'erl_lint') return true;
    if (holes.at(target)) return !('type' in target && target.type === 'function');
    if (errorInfo === undefined) return false;
    const near = holesByClause.get(clause) ?? [];
    if (ABOUT_VARIABLE.has(tagOf(errorInfo))) return doubtsVariable(errorInfo, target, near);
    return (
      tagOf(errorInfo) === 'format_error' &&
      callsIn(clause).some((call) => overlaps(call, target) && holes.at(call))
    );
  });
  for (const call of salvages.flatMap(({ form }) => callsIn(form)))
    if (holes.at(call.callee)) effects.doubtCall(call);
}

/** The stand-ins that are whole patterns or statements and nothing else. Any other is a plain value. */
function possibleBinders(salvages: readonly Salvage<FunctionDefinition>[]): Set<string> {
  const nodes = salvages.flatMap(({ form }) => descendantsOf(form));
  const binding = new Set(nodes.flatMap(bindingPlacesIn));
  const standIns = nodes.filter((node) => node.type === 'atom').filter(({ value }) => value.startsWith('?'));
  const values = new Set(standIns.filter((node) => !binding.has(node)).map(({ value }) => value));
  return new Set(standIns.map(({ value }) => value).filter((name) => !values.has(name)));
}

function bindingPlacesIn(node: Node): readonly Node[] {
  if (node.type === 'clause') return [...node.patterns, ...node.body.slice(0, -1)];
  if (node.type === 'match') return [node.left, ...(node.left.type === 'var' ? [] : [node.right])];
  return node.type === 'block' ? node.body.slice(0, -1) : [];
}
