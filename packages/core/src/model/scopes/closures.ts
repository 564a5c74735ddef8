import type {
  BinaryComprehension,
  Clause,
  Expression,
  Fun,
  Generator,
  ListComprehension,
  MapComprehension,
  MapField,
  Match,
  Qualifier,
} from '@erlint/syntax';
import { isGuardTest } from '../guard-syntax.js';
import type { Analysis } from './analysis.js';
import { groupByVariable, guardedBody } from './branches.js';
import { BOUND, isUsed, keepEarlier, keepLater, merge, type Changes, type Knowledge } from './changes.js';
import { expression, operands, sequence } from './expressions.js';
import { guards, guardTest } from './guards.js';
import { noteShadowing, shadowingPatterns } from './patterns.js';

export function fun(analysis: Analysis, node: Fun): Changes {
  const { name } = node;
  if (name === undefined || name === '_') return funClauses(analysis, node.clauses);

  const { variables } = analysis;
  const self = variables.bind(node, name, 'funName');
  noteShadowing(analysis, self);
  const mark = variables.scope.mark();
  variables.scope.set(name, { state: BOUND, bindings: [self] });
  const changes = funClauses(analysis, node.clauses);
  variables.scope.rewind(mark);

  const hidden = variables.scope.get(name);
  changes?.delete(name);
  if (hidden === undefined || !self.used) return changes;
  // The compiler takes a use of the fun's name for a use of the variable that it hides, too.
  variables.use(hidden);
  return merge(changes, new Map([[name, { state: BOUND, bindings: hidden.bindings }]]), keepLater);
}

function funClauses(analysis: Analysis, clauses: readonly Clause[]): Changes {
  const { variables, inRecordDefault } = analysis;
  const before = variables.now();
  analysis.inRecordDefault = false;
  const outcomesByName = groupByVariable(clauses.map((clause) => funClause(analysis, clause)));
  analysis.inRecordDefault = inRecordDefault;
  if (outcomesByName === undefined) return restated(analysis, undefined);

  const changes = new Map<string, Knowledge>();
  for (const [name, outcomes] of outcomesByName) {
    const outer = variables.scope.get(name);
    if (outer === undefined) continue;
    const settled = outcomes.length === clauses.length && outcomes.every(({ state }) => state === BOUND);
    if (!settled && outer.state.kind === 'unsafe') {
      // The compiler drops a variable that is still unsafe in some clause, and with it the uses in the others.
      variables.forgetUses(before, name);
    } else if (isUsed(outer)) {
      changes.set(name, settled ? { state: BOUND, bindings: outer.bindings } : outer);
    }
  }
  return restated(analysis, changes);
}

/** The compiler has a fun or a comprehension say again that a variable is exported, which can undo its settling nearby. */
function restated({ variables }: Analysis, changes: Changes): Changes {
  return merge(changes, variables.scope.stillExported(), keepEarlier);
}

/** Returns what the clause teaches about the variables around the fun. */
function funClause(analysis: Analysis, node: Clause): Changes {
  const { variables } = analysis;
  const { reads, fresh } = shadowingPatterns(analysis, node.patterns, 'fun');
  const mark = variables.scope.mark();
  variables.scope.learn(reads);
  variables.scope.learn(fresh);
  const inside = guardedBody(analysis, guards(analysis, node.guards), node.body);
  variables.scope.rewind(mark);
  if (inside !== undefined) for (const name of fresh?.keys() ?? []) inside.delete(name);
  return variables.withoutLocals(merge(reads, inside, keepLater));
}

export function comprehension(
  analysis: Analysis,
  node: ListComprehension | BinaryComprehension | MapComprehension,
): Changes {
  const { variables, inRecordDefault } = analysis;
  const mark = variables.scope.mark();
  const before = variables.now();
  const walk = new ComprehensionWalk(analysis);
  analysis.inRecordDefault = false;
  for (const qualifier of node.qualifiers) walk.qualifier(qualifier);
  analysis.inRecordDefault = inRecordDefault;
  const templates = node.type === 'binaryComprehension' ? [node.template] : node.templates.flatMap(partsOf);
  walk.learn(operands(analysis, templates));
  variables.scope.rewind(mark);

  const changes = variables.withoutLocals(walk.outside);
  for (const [name, knowledge] of changes ?? []) {
    // The compiler drops a variable that is still unsafe, and with it its uses.
    if (knowledge.state.kind === 'unsafe') variables.forgetUses(before, name);
    if (knowledge.state.kind === 'unsafe' || !isUsed(knowledge)) changes?.delete(name);
  }
  return restated(analysis, changes);
}

function partsOf(node: Expression | MapField): Expression[] {
  return node.type === 'mapField' ? [node.key, node.value] : [node];
}

class ComprehensionWalk {
  /** What has been learnt of names that no generator had taken over yet. */
  outside: Changes;
  private readonly generated = new Set<string>();

  constructor(private readonly analysis: Analysis) {}

  qualifier(node: Qualifier): void {
    const { analysis } = this;
    if (node.type === 'generator') {
      this.generate(partsOf(node.pattern), expression(analysis, node.input));
    } else if (node.type === 'zip') {
      this.zip(node.members);
    } else if (node.type === 'match' && analysis.features.has('compr_assign')) {
      this.assign(node);
    } else if (isGuardTest(node, analysis.guardEnvironment)) {
      analysis.guardFilters.add(node);
      this.learn(guardTest(analysis, node));
    } else {
      this.learn(expression(analysis, node));
    }
  }

  learn(changes: Changes): void {
    if (changes === undefined) return;
    this.analysis.variables.scope.learn(changes);
    this.outside ??= new Map();
    for (const [name, knowledge] of changes) if (!this.generated.has(name)) this.outside.set(name, knowledge);
  }

  private zip(members: readonly (Generator | Expression)[]): void {
    const generators = members.filter((member) => member.type === 'generator');
    for (const member of members) if (member.type !== 'generator') this.analysis.skip(member);
    const inputs = sequence(
      this.analysis,
      generators.map(({ input }) => input),
    );
    this.generate(
      generators.flatMap(({ pattern }) => partsOf(pattern)),
      inputs,
    );
  }

  /** `A = B = Value` binds both patterns as a generator would. */
  private assign(node: Match): void {
    const patterns: Expression[] = [];
    let value: Expression = node;
    for (; value.type === 'match'; value = value.right) patterns.push(value.left);
    const input = expression(this.analysis, value);
    this.analysis.variables.abandon(input);
    this.generate(patterns, input);
  }

  /** What a generator's input binds is visible nowhere else. */
  private generate(patterns: readonly Expression[], input: Changes): void {
    const { variables } = this.analysis;
    this.learn(variables.withoutLocals(input));
    const { reads, fresh } = shadowingPatterns(this.analysis, patterns, 'generator');
    this.learn(reads);
    variables.scope.learn(fresh);
    for (const name of fresh?.keys() ?? []) this.generated.add(name);
  }
}
