import {
  evaluate,
  listElements,
  textOf,
  type Call,
  type Clause,
  type Expression,
  type Node,
  type Term,
} from '@erlint/syntax';
import { placeOver } from './added-code.js';
import type { Transform } from './transform.js';
import { remoteTarget, rewrite } from './trees.js';

/** `_@Name`, `'@Name'` or `"'@Name"`, with the marks for lifting and for groups; and `909…9`, for `Q…`. */
const METAVARIABLE = /(?<![\w@])_@_*@?(\p{Lu}\w*)|'@_*@?(\p{Lu}\w*)|\b9090*9?(\d+?)9?9\b/gu;

/**
 * The capitalised metavariables in the text of a `?Q(…)` are the variables of those names:
 * it reads them in an expression, and binds them in a pattern.
 */
export const merlTransform: Transform = (forms) =>
  forms.map((form) => (form.type === 'function' ? rewrite(form, expand) : form));

function expand(node: Node): Node {
  if (node.type === 'call') return withVariables(node);
  if (node.type === 'match' && isQuote(node.left)) return { ...node, left: patternOf(node.left) };
  if (node.type !== 'case' || !node.clauses.some(({ patterns }) => patterns.some(isQuote))) return node;
  // Each clause becomes a fun, so that it binds for itself alone and its guard may be any expression.
  const funs = node.clauses.map((clause): Expression => ({
    type: 'fun',
    ...placeOver(clause),
    name: undefined,
    clauses: [asFunClause(clause)],
  }));
  return { type: 'block', ...placeOver(node), body: [node.subject, ...funs] };
}

function isQuote(node: Node): node is Call {
  const target = remoteTarget(node);
  return target?.module === 'merl' && (target.name === 'quote' || target.name === 'qquote');
}

/** The call, with its text argument followed by the variables that the text names. */
function withVariables(call: Call): Call {
  if (!isQuote(call)) return call;
  const args = call.args.map((argument): Expression => {
    const names = namesIn(evaluate(argument));
    if (names.length === 0) return argument;
    const variables = names.map((name): Expression => ({ type: 'var', ...placeOver(call), name }));
    return { type: 'tuple', ...placeOver(argument), elements: [argument, ...variables] };
  });
  return args.every((argument, index) => argument === call.args[index]) ? call : { ...call, args };
}

function namesIn(source: Term | undefined): string[] {
  if (!source) return [];
  const text = textIn(source) ?? (listElements(source) ?? []).map(textIn).join('\n');
  const names = [...text.matchAll(METAVARIABLE)].map(
    ([, plain, quoted, number = '']) => plain ?? quoted ?? `Q${number}`,
  );
  return [...new Set(names)];
}

function textIn(term: Term): string | undefined {
  return term.type === 'binary' ? Buffer.from(term.bytes).toString() : textOf(term);
}

/** The variables that `withVariables` has put among the arguments. */
function variablesOf(quote: Call): Expression[] {
  return quote.args.flatMap((argument) => (argument.type === 'tuple' ? argument.elements.slice(1) : []));
}

function patternOf(quote: Call): Expression {
  return { type: 'tuple', ...placeOver(quote), elements: variablesOf(quote) };
}

function asFunClause(clause: Clause): Clause {
  // The transform reads each variable once, so none is ever unused.
  const reads = clause.patterns
    .filter(isQuote)
    .flatMap(variablesOf)
    .map((variable) => ({ ...variable }));
  return {
    ...clause,
    patterns: clause.patterns.map((pattern) => (isQuote(pattern) ? patternOf(pattern) : pattern)),
    guards: [],
    body: [...reads, ...clause.guards.flat(), ...clause.body],
  };
}
