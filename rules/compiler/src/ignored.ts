import {
  defineRule,
  type Expression,
  type Model,
  type ModuleContext,
  type Node,
  type ProposedFix,
  type QualifiedName,
} from '@erlint/sdk';
import { nameInText, purityOf } from './support/calls.js';
import { choicesOf } from './support/choice.js';
import { afterExitIn, forEachDescendant, lostArmsOf, shortCircuitedIn } from './support/dead-code.js';
import { mayLoseArms } from './support/first-look.js';
import { outcomeOf } from './support/outcome.js';
import { neverReturns } from './support/shapes.js';
import { Sight } from './support/sight.js';
import { Waste } from './support/waste.js';

const HELP = 'use the value, or write `_ = …` to say that it is not needed';

export default defineRule({
  docs: {
    summary: 'A term is built, or a pure function is called, and nothing uses the result.',
    reason:
      'Terms cannot be changed, so an update whose result is dropped does nothing. An `{error, …}` in a branch ' +
      'before a comma is not returned, and `ok == f()` checks nothing.',
    fix: 'unsafe. Turns a comparison with a pattern into a match.',
    bad: `rename(User, Name) -> User#{name := Name}, User.`,
    good: `rename(User, Name) -> User#{name := Name}.`,
  },
  level: 'warn',
  messages: {
    term: () => ({ text: 'this term is built and never used', help: HELP }),
    noEffect: (call: QualifiedName) => ({
      text: `${nameInText(call)} has no effect, and its result is not used`,
      help: HELP,
    }),
    result: (call: QualifiedName) => ({ text: `the result of ${nameInText(call)} is not used`, help: HELP }),
  },
  compiler: {
    option: 'ignored',
    switches: ['nowarn_opportunistic'],
    module: 'sys_core_fold',
    descriptors: {
      term: '{ignored,useless_building}',
      noEffect: '{ignored,{no_effect,{Module,Name,Arity}}}',
      result: '{ignored,{result,{Module,Name,Arity}}}',
    },
  },
  create(context) {
    const { model, report } = context;
    const [sight, waste] = [new Sight(context), new Waste(context)];
    const sequence = (body: readonly Expression[]): void => {
      if (body.length < 2) return;
      for (const statement of body.slice(0, -1)) waste.addStatement(statement);
      for (const { node } of afterExitIn(body, model, isFailedMatch)) waste.remove(node);
    };
    const withBody = ({ body }: { readonly body: readonly Expression[] }): void => {
      sequence(body);
    };
    const branches = (node: Node): void => {
      for (const choice of choicesOf(node)) {
        if (!mayLoseArms(choice, context)) continue;
        const outcome = outcomeOf(choice, context);
        for (const dead of lostArmsOf(outcome)) waste.remove(dead.node);
        const taken = outcome.isSettled ? outcome.open[0]?.arm : undefined;
        if (choice.subject && taken?.type === 'clause' && bindsNothing(taken.patterns, context))
          waste.discard(choice.subject);
      }
    };
    return {
      clause: withBody,
      catchClause: withBody,
      block: withBody,
      maybe: withBody,
      case: branches,
      if: branches,
      receive(node) {
        sequence(node.after);
        branches(node);
      },
      try(node) {
        [node.body, node.after].forEach(sequence);
        branches(node);
      },
      binaryOp(node) {
        for (const dead of shortCircuitedIn(node, model)) waste.remove(dead.node);
      },
      'fieldDefinition:exit': () => void waste.take(),
      'function:exit'(form) {
        for (const { node, route, target } of waste.take()) {
          const isSeen = sight.reaches(node, route === 'direct' ? 'skimming' : 'finishing', form);
          if (!isSeen || sight.isUnwanted(node, form)) continue;
          const fix = route === 'direct' ? toMatch(node, context) : undefined;
          if (target) report(node, purityOf(target) === 'harmless' ? 'noEffect' : 'result', target, { fix });
          else report(node, 'term');
        }
      },
    };
  },
});

function isFailedMatch(node: Expression, model: Model): boolean {
  return node.type === 'match' && node.left.type !== 'var' && neverReturns(node, model);
}

function bindsNothing(patterns: readonly Expression[], { model }: ModuleContext): boolean {
  let binds = false;
  for (const pattern of patterns) {
    forEachDescendant(pattern, (node) => {
      binds ||= node.type === 'var' && model.bindingsOf(node).some(({ used }) => used);
    });
  }
  return !binds;
}

/** `ok == f()` was meant as `ok = f()`. */
function toMatch(node: Node, { model }: ModuleContext): ProposedFix | undefined {
  if (node.type !== 'binaryOp' || (node.operator !== '==' && node.operator !== '=:=')) return undefined;
  if (!['atom', 'integer', 'string', 'tuple', 'list'].includes(node.left.type) || model.canRaise(node.left))
    return undefined;
  const target = { source: node.source, start: node.at, end: node.at + node.operator.length };
  return { title: 'Match instead of comparing', safe: false, edits: [{ target, text: '=' }] };
}
