import {
  atom,
  tuple,
  type Call,
  type Generator,
  type ListComprehension,
  type Node,
  type Variable,
} from '@erlint/syntax';
import { tagOf } from './descriptors.js';
import { withObjections, type Objection } from './problems.js';
import type { Transform } from './transform.js';
import { callsIn, descendantsOf, localTarget, remoteTarget } from './trees.js';

/** A query is linted as the comprehension that it is written as, but may do less than one. */
export const qlcTransform: Transform = (forms, { effects }) => {
  effects.refute((errorInfo) => tagOf(errorInfo) === 'missing_qlc_hrl');
  const isImported = forms.some(
    (form) =>
      form.type === 'importAttribute' &&
      form.module === 'qlc' &&
      form.functions.some(({ name, arity }) => name === 'q' && arity === 1),
  );
  const isQuery = (call: Call): boolean => {
    const remote = remoteTarget(call);
    const target = remote?.module === 'qlc' ? remote : isImported ? localTarget(call) : undefined;
    return target?.name === 'q' && (target.arity === 1 || target.arity === 2);
  };
  return withObjections(forms, 'qlc', (definition) =>
    callsIn(definition).filter(isQuery).flatMap(checkQuery),
  );
};

function checkQuery(call: Call): Objection[] {
  const [query] = call.args;
  if (query?.type === 'listComprehension') return checkGenerators(query);
  return [
    {
      node: call,
      descriptor: atom('not_a_query_list_comprehension'),
      message: 'qlc:q needs a list comprehension, written in place',
    },
  ];
}

function checkGenerators(query: ListComprehension): Objection[] {
  const objections: Objection[] = [];
  const generated = new Set<string>();
  for (const generator of query.qualifiers) {
    if (generator.type !== 'generator') continue;
    objections.push(...checkKind(generator));
    for (const variable of freeVariables(generator.input)) {
      if (!generated.has(variable.name)) continue;
      objections.push({
        node: variable,
        descriptor: tuple(atom('used_generator_variable'), atom(variable.name)),
        message: `a generator of a query cannot draw on ${variable.name}, which an earlier one binds`,
        help: 'generate from both sources, and join them with a filter',
      });
    }
    for (const { name } of freeVariables(generator.pattern)) generated.add(name);
  }
  return objections;
}

function checkKind(generator: Generator): Objection[] {
  if (generator.kind === 'list' && !generator.strict) return [];
  const kind = generator.kind === 'list' ? 'strict' : generator.kind;
  return [
    {
      node: generator,
      descriptor: atom(`${kind}_generator`),
      message: `a query cannot have a ${kind} generator`,
    },
  ];
}

/** Leaves out any name that a fun or a comprehension inside binds anew. */
function freeVariables(root: Node): Variable[] {
  const nodes = descendantsOf(root);
  const rebound = new Set(
    nodes
      .flatMap(shadowingPatterns)
      .flatMap((pattern) => descendantsOf(pattern))
      .flatMap((node) => (node.type === 'var' ? node.name : [])),
  );
  return nodes.filter((node) => node.type === 'var').filter(({ name }) => name !== '_' && !rebound.has(name));
}

function shadowingPatterns(node: Node): readonly Node[] {
  if (node.type === 'fun') return node.clauses.flatMap((clause) => clause.patterns);
  return node.type === 'generator' ? [node.pattern] : [];
}
