import { firstIndex, type Binding, type Model, type ProposedFix } from '@erlint/core';
import { forEachChild, type Clause, type MacroUse, type Node, type Variable } from '@erlint/syntax';
import type { ModuleContext } from '../module-context.js';
import { isUsedOutOfSight, wordsOf } from './out-of-sight.js';

/** The variables of one function clause. */
interface ClauseVariables {
  /** Also those of named funs, and all that is written in the arguments of macros. */
  readonly names: Set<string>;
  /** A macro may drop, repeat or quote its arguments, so what they name cannot be renamed. */
  readonly inMacros: Set<string>;
}

interface Variables {
  readonly clauseOf: Map<Binding, ClauseVariables>;
  /** The nodes that make each binding or refer to it. */
  readonly mentions: Map<Binding, Variable[]>;
}

const variablesByModel = new WeakMap<Model, Variables>();

/**
 * The edits that rename a variable wherever it is bound or used.
 * None if the function clause has the new name already, or if a macro or a skipped branch has either name.
 */
export function renameVariable(binding: Binding, name: string, context: ModuleContext): ProposedFix['edits'] {
  const { clauseOf, mentions } = variablesOf(context);
  const clause = clauseOf.get(binding);
  if (!clause || clause.names.has(name) || clause.inMacros.has(binding.name)) return [];
  if (isUsedOutOfSight(binding.name, context) || isUsedOutOfSight(name, context)) return [];

  // A use after `case` ties together the bindings that its branches make.
  const bindings = new Set([binding]);
  const nodes = new Set<Variable>();
  for (const each of bindings) {
    if (each.node.type !== 'var') return [];
    for (const node of mentions.get(each) ?? []) {
      nodes.add(node);
      for (const other of context.model.bindingsOf(node)) bindings.add(other);
    }
  }
  const edits = [...nodes].map((target) => ({ target, text: name }));
  // A parse transform can make variables that nobody wrote.
  return edits.every(({ target }) => context.textOf(target) === binding.name) ? edits : [];
}

function variablesOf(context: ModuleContext): Variables {
  const { model } = context;
  let variables = variablesByModel.get(model);
  if (variables) return variables;
  variablesByModel.set(model, (variables = { clauseOf: new Map(), mentions: new Map() }));
  const usesIn = macroUsesOf(context);
  for (const form of model.forms) {
    if (form.type !== 'function') continue;
    for (const clause of form.clauses) addClause(clause, usesIn(clause), variables, model);
  }
  return variables;
}

/** Gives a function that finds the outermost uses of macros that overlap a clause. */
function macroUsesOf({ written }: ModuleContext): (clause: Clause) => MacroUse[] {
  const byText = new Map<string, MacroUse[]>();
  for (const use of written.macroUses.toSorted((left, right) => left.start - right.start)) {
    const uses = byText.get(use.source.text) ?? [];
    if (use.start >= (uses.at(-1)?.end ?? 0)) uses.push(use);
    byText.set(use.source.text, uses);
  }
  return ({ source, start, end }) => {
    const uses = byText.get(source.text) ?? [];
    return uses.slice(
      firstIndex(uses, (use) => use.end > start),
      firstIndex(uses, (use) => use.start >= end),
    );
  };
}

function addClause(
  clause: Clause,
  macroUses: readonly MacroUse[],
  { clauseOf, mentions }: Variables,
  model: Model,
): void {
  const inMacros = new Set(macroUses.flatMap(wordsOf));
  const found: ClauseVariables = { names: new Set(inMacros), inMacros };
  forEachChild(clause, function visit(node: Node) {
    if (node.type === 'fun' && node.name !== undefined) found.names.add(node.name);
    if (node.type !== 'var') {
      forEachChild(node, visit);
      return;
    }
    found.names.add(node.name);
    for (const binding of model.bindingsOf(node)) {
      clauseOf.set(binding, found);
      const nodes = mentions.get(binding) ?? [];
      mentions.set(binding, nodes);
      nodes.push(node);
    }
  });
}
