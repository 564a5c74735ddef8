import type { Case, CatchClause, Clause, Else, Expression, If, Maybe, Receive, Try } from '@erlint/syntax';
import type { Binding, VariableState } from '../variable-facts.js';
import type { Analysis } from './analysis.js';
import {
  BOUND,
  isUsed,
  keepLater,
  keepWorse,
  merge,
  worse,
  type Changes,
  type Knowledge,
  type OpenBinding,
} from './changes.js';
import { expression, sequence } from './expressions.js';
import { guards } from './guards.js';
import { matchPatterns } from './patterns.js';
import { leftState } from './variables.js';

const STACKTRACE: VariableState = { kind: 'stacktrace' };

export function clause(analysis: Analysis, node: Clause, origin: Binding['origin'] = 'clause'): Changes {
  const { scope } = analysis.variables;
  const head = matchPatterns(analysis, node.patterns, origin);
  const mark = scope.mark();
  scope.learn(head);
  const rest = guardedBody(analysis, guards(analysis, node.guards), node.body);
  scope.rewind(mark);
  return merge(head, rest, keepLater);
}

/** Leaves what the guard has taught in scope, for the caller to rewind. */
export function guardedBody(analysis: Analysis, guard: Changes, body: readonly Expression[]): Changes {
  analysis.variables.scope.learn(guard);
  return merge(guard, sequence(analysis, body), keepLater);
}

function catchClause(analysis: Analysis, node: CatchClause): Changes {
  const { scope } = analysis.variables;
  const patterns = [node.class, node.reason, node.stacktrace].filter((pattern) => pattern !== undefined);
  const head = matchPatterns(analysis, patterns, 'clause');
  const mark = scope.mark();
  scope.learn(head);

  const beforeGuard = scope.mark();
  const name = node.stacktrace?.name ?? '_';
  const stacktrace = name === '_' ? undefined : scope.get(name);
  if (stacktrace !== undefined) {
    if (isUsed(stacktrace)) analysis.noteFlaw();
    else
      for (const binding of stacktrace.bindings)
        if (binding.origin === 'clause') binding.origin = 'stacktrace';
    scope.set(name, { state: STACKTRACE, bindings: stacktrace.bindings });
  }
  const guard = guards(analysis, node.guards);
  scope.rewind(beforeGuard);

  const rest = guardedBody(analysis, guard, node.body);
  scope.rewind(mark);
  return merge(head, rest, keepLater);
}

function clauses(analysis: Analysis, nodes: readonly Clause[]): Changes[] {
  return nodes.map((node) => clause(analysis, node));
}

export function ifExpression(analysis: Analysis, node: If): Changes {
  return joinBranches(analysis, clauses(analysis, node.clauses), 'if', node);
}

export function caseExpression(analysis: Analysis, node: Case): Changes {
  const { scope } = analysis.variables;
  const subject = expression(analysis, node.subject);
  const mark = scope.mark();
  scope.learn(subject);
  const branches = joinBranches(analysis, clauses(analysis, node.clauses), 'case', node);
  scope.rewind(mark);
  return merge(subject, branches, keepWorse);
}

export function receiveExpression(analysis: Analysis, node: Receive): Changes {
  if (node.timeout === undefined)
    return joinBranches(analysis, clauses(analysis, node.clauses), 'receive', node);
  const timeout = expression(analysis, node.timeout);
  const after = sequence(analysis, node.after);
  const branches = joinBranches(analysis, [after, ...clauses(analysis, node.clauses)], 'receive', node);
  // The compiler counts the `after` body a second time, so a use in it covers the other branches.
  return merge(merge(branches, after, keepWorse), timeout, keepWorse);
}

/** Only the `of` clauses may use what the body binds, and nothing is safe afterwards. */
export function tryExpression(analysis: Analysis, node: Try): Changes {
  const { variables } = analysis;
  const { scope } = variables;
  const unsafe = (changes: Changes): Changes => variables.leave(changes, 'unsafe', 'try', node);
  const mark = scope.mark();
  const body = sequence(analysis, node.body);
  const failedBody = body && unsafe(new Map(body));

  scope.learn(body);
  const branches = clauses(analysis, node.clauses);
  const beforeHandlers = scope.mark();
  scope.learn(failedBody);
  for (const handler of node.handlers) branches.push(catchClause(analysis, handler));
  scope.rewind(beforeHandlers);
  const joined = joinBranches(analysis, branches, 'try', node);
  scope.rewind(mark);

  const changes = merge(failedBody, unsafe(joined), keepWorse);
  if (node.after.length === 0) return changes;
  scope.learn(changes);
  const after = sequence(analysis, node.after);
  scope.rewind(mark);
  return merge(changes, unsafe(after), keepWorse);
}

export function maybeExpression(analysis: Analysis, node: Maybe): Changes {
  const { variables } = analysis;
  const { scope } = variables;
  const unsafe = (changes: Changes, name: string, by: Maybe | Else): Changes =>
    changes && variables.leave(new Map(changes), 'unsafe', name, by);

  analysis.maybes++;
  const body = sequence(analysis, node.body);
  // The compiler has a `maybe` touch every variable in sight: in a clause, that makes them all used.
  const outer = merge(unsafe(body, 'maybe', node), scope.everything(), keepLater);
  if (node.else === undefined) return merge(body, outer, keepWorse);

  const mark = scope.mark();
  scope.learn(outer);
  const branches = joinBranches(analysis, clauses(analysis, node.else.clauses), 'else', node.else);
  scope.rewind(mark);
  const failed = merge(branches, unsafe(branches, 'else', node.else), keepWorse);
  return merge(merge(body, outer, keepWorse), failed, keepWorse);
}

/** What is known after exactly one of the branches has run. */
function joinBranches(
  analysis: Analysis,
  branches: readonly Changes[],
  name: string,
  node: Expression | Else,
): Changes {
  const byVariable = groupByVariable(branches);
  if (byVariable === undefined) return undefined;
  const { variables } = analysis;
  const exported = leftState('exported', name, node);
  const unsafe = leftState('unsafe', name, node);
  const changes = new Map<string, Knowledge>();
  byVariable.forEach((outcomes, variable) => {
    const outer = variables.scope.get(variable);
    if (outer !== undefined) {
      variables.use(outer);
      changes.set(variable, { state: stateAfterUse(outer.state, outcomes), bindings: outer.bindings });
      return;
    }
    const state = outcomes.length < branches.length ? unsafe : stateAfterBinding(outcomes, exported, unsafe);
    changes.set(variable, { state, bindings: allBindings(outcomes) });
  });
  return changes;
}

export function groupByVariable(branches: readonly Changes[]): Map<string, Knowledge[]> | undefined {
  if (branches.every((branch) => branch === undefined)) return undefined;
  const groups = new Map<string, Knowledge[]>();
  const add = (knowledge: Knowledge, name: string): void => {
    const group = groups.get(name);
    if (group === undefined) groups.set(name, [knowledge]);
    else group.push(knowledge);
  };
  for (const branch of branches) branch?.forEach(add);
  return groups;
}

function allBindings(outcomes: readonly Knowledge[]): Knowledge['bindings'] {
  if (outcomes.length === 1) return outcomes[0]?.bindings ?? [];
  const all: OpenBinding[] = [];
  for (const { bindings } of outcomes) for (const binding of bindings) all.push(binding);
  return all;
}

/** For a variable that every branch binds. Where just one leaves it unsafe, the blame stays within that branch. */
function stateAfterBinding(
  outcomes: readonly Knowledge[],
  exported: VariableState,
  unsafe: VariableState,
): VariableState {
  const unsafeWithin = outcomes.filter(({ state }) => state.kind === 'unsafe');
  return unsafeWithin.length > 1 ? unsafe : (unsafeWithin[0]?.state ?? exported);
}

/** One branch that has settled a variable settles it for all. */
function stateAfterUse(before: VariableState, outcomes: readonly Knowledge[]): VariableState {
  const states = outcomes.map(({ state }) => state);
  const staysExported =
    before.kind === 'exported' && !states.includes(BOUND) && states.some(({ kind }) => kind === 'exported');
  return staysExported ? states.reduce(worse, before) : BOUND;
}
