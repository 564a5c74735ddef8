import { flattenTerm, list, type Call, type Case, type Expression, type Node } from '@erlint/syntax';
import { catchAllClause, placeOver } from './added-code.js';
import { atomsAmong, firstValue } from './options.js';
import type { Transform } from './transform.js';
import { callsIn, descendantsOf, remoteTarget, rewrite } from './trees.js';

const LEVEL = /^(?:none|(?:debug|info|notice|warning|error|critical|alert|emergency)(?:_unsafe)?)$/;

/** Nodes that can bind a variable for the code after them. */
const BINDERS: ReadonlySet<Node['type']> = new Set(['match', 'case', 'receive']);

/** The transform makes these unique by adding the module and the line, so two calls on one line clash. */
const OWN_VARIABLES = ['__Pid', '__Level', '__Traces'];

/** Turns `lager:info(…)`, which no module defines, into a `case` that evaluates the arguments in one branch. */
export const lagerTransform: Transform = (forms, { options, effects }) => {
  const extraSinks = flattenTerm(firstValue(options, 'lager_extra_sinks') ?? list([]));
  const sinks = new Set(['lager', ...atomsAmong(extraSinks)]);
  const module = forms.find((form) => form.type === 'moduleAttribute')?.name ?? '';
  const logs = (node: Node): node is Call => {
    const target = remoteTarget(node);
    return (
      target !== undefined &&
      sinks.has(target.module) &&
      LEVEL.test(target.name) &&
      [1, 2, 3].includes(target.arity)
    );
  };
  effects.linesOnly = true;

  return forms.map((form) => {
    const lines = form.type === 'function' ? callsIn(form).filter(logs).map(lineOf) : [];
    if (lines.length === 0) return form;
    const sharedLines = new Set(lines.filter((line, index) => lines[index - 1] === line));
    return rewrite(form, (node) => {
      if (!logs(node)) return node;
      effects.replaceCall(node);
      // The `case` shows only in that what it binds is unsafe afterwards, so most calls can do without.
      const matters =
        sharedLines.has(lineOf(node)) || descendantsOf(node).some(({ type }) => BINDERS.has(type));
      return matters ? inOneBranch(node, `${module}${lineOf(node)}`) : node;
    });
  });
};

function lineOf({ source, at }: Call): number {
  return source.position(at).line;
}

function inOneBranch(call: Call, suffix: string): Case {
  const place = placeOver(call);
  const elements = OWN_VARIABLES.map((name): Expression => ({ type: 'var', ...place, name: name + suffix }));
  return {
    type: 'case',
    ...place,
    subject: { type: 'atom', ...place, value: 'sink' },
    clauses: [
      {
        type: 'clause',
        ...place,
        patterns: [{ type: 'tuple', ...place, elements }],
        guards: [],
        body: [call],
      },
      catchAllClause(place, 1),
    ],
  };
}
