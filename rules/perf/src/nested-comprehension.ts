import { defineRule, forEachChild } from '@erlint/sdk';
import type { Expression, ListComprehension, ModuleContext, Node, NodeType, ProposedFix } from '@erlint/sdk';
import { variablesIn } from './shared/values.js';

/** What is inside these is evaluated any number of times, or is a pattern or a guard. */
// prettier-ignore
const NO_PLACE_TO_INLINE = new Set<NodeType>([
  'fun', 'listComprehension', 'binaryComprehension', 'mapComprehension', 'clause', 'catchClause', 'match', 'maybeMatch',
]);

/** Any expression can be a child of these without parentheses. */
const ENCLOSING = new Set<NodeType>(['tuple', 'list', 'recordField', 'mapField', 'case', 'block']);

export default defineRule({
  docs: {
    summary: 'A list comprehension only maps over the result of another.',
    reason:
      'The inner list is built and thrown away. One comprehension does the work of both. The rule is wrong ' +
      'where all of the first step must be done before the second begins, so it passes over a first step ' +
      'that spawns, starts or sends.',
    fix: 'unsafe, as the steps take turns, and a failure may come from the other. Joins the two.',
    bad: 'tags(Users) -> [{tag, Name} || Name <- [name(User) || User <- Users]].',
    good: 'tags(Users) -> [{tag, name(User)} || User <- Users].',
  },
  messages: {
    nested: () => ({
      text: 'the inner list is built only to be walked',
      help: 'join the two comprehensions',
    }),
  },
  create: (context) => ({
    listComprehension(outer) {
      const [generator, ...others] = outer.qualifiers;
      if (generator?.type !== 'generator' || generator.kind !== 'list' || others.length > 0) return;
      const { pattern, input: inner } = generator;
      if (pattern.type !== 'var' || inner.type !== 'listComprehension' || outer.macro || inner.macro) return;
      const [template, step] = [soleTemplate(outer), soleTemplate(inner)];
      if (!template || !step) return;
      const [use, ...moreUses] = variablesIn(template).filter(({ name }) => name === pattern.name);
      const path = use && moreUses.length === 0 ? pathTo(use, template) : undefined;
      if (!use || !path || path.some(({ type }) => NO_PLACE_TO_INLINE.has(type))) return;
      if (startsWork(step)) return;

      const isCaptured = variablesIn(template).some(
        (variable) => variable !== use && bindsName(inner, variable.name, context),
      );
      const canJoin = !isCaptured && !context.textOf(outer).includes('%');
      const fix = canJoin ? joining({ outer, inner, template, step, use, parent: path.at(-1) }) : undefined;
      context.report(outer, 'nested', undefined, { fix });
    },
  }),
});

/** Work that is started for all elements before any is awaited would run one at a time. */
function startsWork(node: Node): boolean {
  if (node.type === 'binaryOp') return node.operator === '!';
  if (node.type === 'block') return true;
  const callee = node.type === 'call' && (node.callee.type === 'remote' ? node.callee.name : node.callee);
  return callee !== false && callee.type === 'atom' && /spawn|start|async|send/.test(callee.value);
}

function soleTemplate({ templates }: ListComprehension): Expression | undefined {
  return templates.length === 1 ? templates[0] : undefined;
}

/** From `root` down to the parent of `wanted`. */
function pathTo(wanted: Node, root: Node): Node[] | undefined {
  if (root === wanted) return [];
  let path: Node[] | undefined;
  forEachChild(root, (child) => (path ??= pathTo(wanted, child)));
  return path && [root, ...path];
}

function bindsName(root: Node, name: string, { model }: ModuleContext): boolean {
  return variablesIn(root).some(
    (variable) => variable.name === name && model.bindingsOf(variable).some(({ node }) => node === variable),
  );
}

interface Nesting {
  readonly outer: ListComprehension;
  readonly inner: ListComprehension;
  readonly template: Expression;
  /** The template of the inner one. */
  readonly step: Expression;
  /** Where the outer template takes the result of the step. */
  readonly use: Node;
  readonly parent: Node | undefined;
}

function joining({ outer, inner, template, step, use, parent }: Nesting): ProposedFix {
  const { text } = outer.source;
  const isEnclosed =
    !parent || ENCLOSING.has(parent.type) || (parent.type === 'call' && parent.callee !== use);
  const code = text.slice(step.start, step.end);
  const inlined = isEnclosed || step.type === 'var' ? code : `(${code})`;
  const joined = text.slice(template.start, use.start) + inlined + text.slice(use.end, template.end);
  const qualifiers = text.slice(text.indexOf('||', step.end), inner.end);
  return {
    title: 'Join the comprehensions',
    safe: false,
    edits: [{ target: outer, text: `[${joined} ${qualifiers}` }],
  };
}
