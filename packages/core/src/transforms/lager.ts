import { flattenTerm, list, type Call, type Case, type Node } from '@erlint/syntax';
import { catchAllClause, placeOf } from './added-code.js';
import { atomsAmong, firstValue } from './options.js';
import type { Transform } from './transform.js';
import { descendantsOf, remoteTarget, rewrite } from './trees.js';

const LEVEL = /^(?:none|(?:debug|info|notice|warning|error|critical|alert|emergency)(?:_unsafe)?)$/;

/** Nodes that can bind a variable for the code after them. */
const BINDERS: ReadonlySet<Node['type']> = new Set(['match', 'case', 'receive']);

/** Turns `lager:info(…)`, which no module defines, into a `case` that evaluates the arguments in one branch. */
export const lagerTransform: Transform = (forms, { options, effects }) => {
  const extraSinks = flattenTerm(firstValue(options, 'lager_extra_sinks') ?? list([]));
  const sinks = new Set(['lager', ...atomsAmong(extraSinks)]);
  effects.linesOnly = true;

  const expand = (node: Node): Node => {
    const target = remoteTarget(node);
    if (node.type !== 'call' || !target || !sinks.has(target.module) || !LEVEL.test(target.name)) return node;
    if (target.arity < 1 || target.arity > 3) return node;
    effects.replaceCall(node);
    // The branch shows only in that a variable bound there is unsafe afterwards.
    return descendantsOf(node).some(({ type }) => BINDERS.has(type)) ? inOneBranch(node) : node;
  };
  return forms.map((form) => (form.type === 'function' ? rewrite(form, expand) : form));
};

function inOneBranch(call: Call): Case {
  const place = placeOf(call);
  return {
    type: 'case',
    ...place,
    subject: { type: 'atom', ...place, value: 'level' },
    clauses: [catchAllClause(place, 1, call), catchAllClause(place, 1)],
  };
}
