import { firstIndex, type Binding, type Model, type ProposedFix } from '@erlint/core';
import { forEachChild } from '@erlint/syntax';
import type { Clause, FunctionDefinition, MacroUse, Node, Source, Span, Variable } from '@erlint/syntax';
import { oncePerModule, type ModuleContext } from '../module-context.js';
import { isUsedOutOfSight, wordsOf } from './out-of-sight.js';

/** The variables of one function clause. */
interface ClauseVariables {
  /** Also those of named funs, and all that is written in the arguments of macros. */
  readonly names: Set<string>;
  /** A macro may drop, repeat or quote its arguments, so what they name cannot be renamed. */
  readonly inMacros: Set<string>;
  /** The nodes that make each binding or refer to it. */
  readonly mentions: Map<Binding, Variable[]>;
}

/** What has been worked out for a module. Most have an unused variable in one clause, if in any. */
interface Known {
  readonly clauses: Map<Clause, ClauseVariables>;
  functions?: ReadonlyMap<Source, readonly FunctionDefinition[]>;
  usesIn?: (clause: Clause) => MacroUse[];
}

const knownOf = oncePerModule((): Known => ({ clauses: new Map() }));

/**
 * The edits that rename a variable wherever it is bound or used.
 * None if the function clause has the new name already, or if a macro or a skipped branch has either name.
 */
export function renameVariable(binding: Binding, name: string, context: ModuleContext): ProposedFix['edits'] {
  const clause = clauseOf(binding, context);
  if (!clause || clause.names.has(name) || clause.inMacros.has(binding.name)) return [];
  if (isUsedOutOfSight(binding.name, context) || isUsedOutOfSight(name, context)) return [];

  // A use after `case` ties together the bindings that its branches make.
  const bindings = new Set([binding]);
  const nodes = new Set<Variable>();
  for (const each of bindings) {
    if (each.node.type !== 'var') return [];
    for (const node of clause.mentions.get(each) ?? []) {
      nodes.add(node);
      for (const other of context.model.bindingsOf(node)) bindings.add(other);
    }
  }
  const edits = [...nodes].map((target) => ({ target, text: name }));
  // A parse transform can make variables that nobody wrote.
  return edits.every(({ target }) => context.textOf(target) === binding.name) ? edits : [];
}

function clauseOf(binding: Binding, context: ModuleContext): ClauseVariables | undefined {
  const { model, textOf } = context;
  const known = knownOf(context);
  const { source, start } = binding.node;
  const functions = (known.functions ??= functionsBySource(model)).get(source) ?? [];
  for (const clause of around(start, functions).flatMap(({ clauses }) => around(start, clauses))) {
    let variables = known.clauses.get(clause);
    if (variables === undefined) {
      const hasMacros = clause.macro !== undefined || textOf(clause).includes('?');
      const uses = hasMacros ? (known.usesIn ??= macroUsesOf(context))(clause) : [];
      known.clauses.set(clause, (variables = variablesIn(clause, uses, model)));
    }
    if (variables.mentions.has(binding)) return variables;
  }
  return undefined;
}

function functionsBySource({ forms }: Model): Map<Source, FunctionDefinition[]> {
  const bySource = new Map<Source, FunctionDefinition[]>();
  for (const form of forms) {
    if (form.type === 'function' && bySource.get(form.source)?.push(form) === undefined)
      bySource.set(form.source, [form]);
  }
  for (const functions of bySource.values()) functions.sort((left, right) => left.start - right.start);
  return bySource;
}

/** There are several where one macro gives them all. */
function around<Part extends Span>(offset: number, parts: readonly Part[]): Part[] {
  return parts.slice(
    firstIndex(parts, ({ end }) => end > offset),
    firstIndex(parts, ({ start }) => start > offset),
  );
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

function variablesIn(clause: Clause, macroUses: readonly MacroUse[], model: Model): ClauseVariables {
  const inMacros = new Set(macroUses.flatMap(wordsOf));
  const names = new Set(inMacros);
  const mentions = new Map<Binding, Variable[]>();
  forEachChild(clause, function visit(node: Node) {
    if (node.type === 'fun' && node.name !== undefined) names.add(node.name);
    if (node.type !== 'var') {
      forEachChild(node, visit);
      return;
    }
    names.add(node.name);
    for (const binding of model.bindingsOf(node)) {
      if (mentions.get(binding)?.push(node) === undefined) mentions.set(binding, [node]);
    }
  });
  return { names, inMacros, mentions };
}
