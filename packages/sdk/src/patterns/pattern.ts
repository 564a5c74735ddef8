import type { ProposedFix, Visitors, WrittenVisitors } from '@erlint/core';
import { forEachChild, type Node, type Span, type WrittenNode } from '@erlint/syntax';
import type { ModuleContext } from '../module-context.js';
import { EXPRESSION_TYPES, holeTest, surroundingsTest, type PatternConditions } from './conditions.js';
import { firstLookFor, type FirstLook } from './first-look.js';
import { holeOf, macroNamedBy, spell, type Holes } from './holes.js';
import { textOfNodes } from './layout.js';
import { PatternError } from './pattern-error.js';
import { readSnippet, type Snippet } from './read-snippet.js';
import { sceneOf, useFor, type Scene, type WrittenFileContext } from './scene.js';
import { StructureMatcher } from './structure.js';
import { bodyHolding, checkHole, readTemplate, rewrite, type Site } from './template.js';
import { ATTRIBUTE_TYPES, mayBeAttribute, viewOf } from './views.js';

/** The text that a pattern matched. It can be reported as it is. */
export interface PatternMatch<Text extends string = string, Tree = Node> extends Span {
  /** The first, when the pattern is a run of expressions. */
  readonly node: Tree;
  /** What each hole stood for: a node for `_@X`, and a list for `_@@Xs`. */
  readonly holes: Holes<Text, Tree>;
  /** Puts the code that each hole stood for into a sentence. */
  readonly fill: (sentence: string) => string;
  /** A fix that puts the filled template in the match's place, unless that would lose a comment or cut a macro. */
  readonly replaceWith: (
    template: string,
    options?: { readonly title?: string; readonly safe?: boolean },
  ) => ProposedFix | undefined;
}

/** It reads the view of the context that it is given: a module after expansion, or a file as written. */
export interface Pattern<Text extends string = string> {
  /** Visitors that call `onMatch` for each match in the file. */
  readonly visitors: {
    (
      context: WrittenFileContext,
      onMatch: (match: PatternMatch<Text, WrittenNode>) => void,
    ): WrittenVisitors<never>;
    (context: ModuleContext, onMatch: (match: PatternMatch<Text>) => void): Visitors<never>;
  };
  /** Tries one node. */
  readonly match: {
    (node: WrittenNode, context: WrittenFileContext): PatternMatch<Text, WrittenNode> | undefined;
    (node: Node, context: ModuleContext): PatternMatch<Text> | undefined;
  };
}

/** Compiles Erlang with holes. Of several patterns, any may match. */
export function definePattern<const Text extends string>(
  text: Text | readonly Text[],
  conditions: PatternConditions = {},
): Pattern<Text> {
  // `Holes` reads from the text the names that the compiled pattern binds.
  return new CompiledPattern(
    typeof text === 'string' ? [text] : text,
    conditions,
  ) as unknown as Pattern<Text>;
}

/** As `definePattern`, but compiled on first use, so that a rule that is off costs nothing. A mistake in it shows only then. */
export function lazyPattern<const Text extends string>(
  text: Text | readonly Text[],
  conditions: PatternConditions = {},
): Pattern<Text> {
  let pattern: Pattern<Text> | undefined;
  const compiled = (): Pattern<Text> => (pattern ??= definePattern(text, conditions));
  return {
    get visitors() {
      return compiled().visitors;
    },
    get match() {
      return compiled().match;
    },
  };
}

type Match = PatternMatch<string, WrittenNode>;

const STAND_INS = ['macroUse', 'stringified', 'concatenation'] as const;
const HOLE_IN_SENTENCE = /_@@?[A-Za-z]\w*/g;

export class CompiledPattern {
  private readonly alternatives: readonly Snippet[];
  private readonly firstLooks: readonly FirstLook[];
  /** Those that every alternative binds, spelt with their `_@`. */
  private readonly holes: ReadonlySet<string>;
  private readonly holesPass: ReturnType<typeof holeTest>;
  private readonly surroundingsPass: ReturnType<typeof surroundingsTest>;
  private readonly templates = new Map<string, Snippet>();

  constructor(texts: readonly string[], conditions: PatternConditions) {
    this.alternatives = texts.map(readPattern);
    this.firstLooks = this.alternatives.map(({ roots }) => firstLookFor(roots[0]));
    const [first, ...others] = this.alternatives.map(({ slots }) =>
      slots.filter(({ name }) => name !== '_').map(spell),
    );
    if (!first) throw new PatternError('match', 'expected at least one pattern');
    this.holes = new Set(first.filter((hole) => others.every((other) => other.includes(hole))));
    this.holesPass = holeTest(conditions.where, this.holes);
    this.surroundingsPass = surroundingsTest(conditions);
  }

  readonly visitors = (
    context: ModuleContext | WrittenFileContext,
    onMatch: (match: Match) => void,
  ): WrittenVisitors<never> => {
    const scene = sceneOf(context);
    // All that a macro expands to shares one span, and so does an argument that it uses twice.
    const seen = new Set<string>();
    const visit = (node: WrittenNode): void => {
      // An atom in a type, or the name of a field in a definition, is no expression.
      if (context.role === 'type' || (context.role === 'declaration' && ['atom', 'var'].includes(node.type)))
        return;
      const site = this.siteAt(node, () => context.ancestors, scene);
      if (!site) return;
      const isMacroUse = 'definition' in site.span;
      if (!isMacroUse && scene.isFromLibrary(node)) return;
      const key = `${site.span.start} ${site.span.end} ${site.span.source.path}`;
      if (!seen.has(key)) onMatch(this.describe(node, site, scene));
      seen.add(key);
    };
    const types = this.alternatives.flatMap(({ roots }) =>
      roots.slice(0, 1).flatMap((root) => typesMatchedBy(root, scene)),
    );
    return Object.fromEntries(types.map((type) => [type, visit]));
  };

  readonly match = (node: WrittenNode, context: ModuleContext | WrittenFileContext): Match | undefined => {
    const scene = sceneOf(context);
    const site = this.siteAt(node, () => ancestorsOf(node, scene), scene);
    return site && this.describe(node, site, scene);
  };

  template(text: string, key: string): Snippet {
    const template = this.templates.get(text) ?? readTemplate(text, this.holes, key);
    this.templates.set(text, template);
    return template;
  }

  checkSentence(sentence: string, key: string): void {
    for (const hole of sentence.match(HOLE_IN_SENTENCE) ?? []) checkHole(hole, this.holes, key);
  }

  private siteAt(real: WrittenNode, ancestors: () => readonly WrittenNode[], scene: Scene): Site | undefined {
    if (!this.firstLooks.some((mayMatch) => mayMatch(real))) return undefined;
    const node = viewOf(real, ancestors);
    if (!node) return undefined;
    for (const { roots } of this.alternatives) {
      for (const { nodes, bindings } of solutions(roots, node, ancestors, scene)) {
        if (!this.holesPass(bindings, scene)) continue;
        const span = spanOf(roots, node, nodes, scene);
        const site = { span, nodes, bindings, ancestors: [...ancestors()] };
        if (this.surroundingsPass(site, scene)) return site;
      }
    }
    return undefined;
  }

  private describe(node: WrittenNode, site: Site, scene: Scene): Match {
    const { source, start, end } = site.span;
    const holes = [...site.bindings].map(([name, nodes]): [string, WrittenNode | readonly WrittenNode[]] => [
      name,
      this.alternatives.some(({ slots }) => slots.some((slot) => slot.name === name && slot.many))
        ? nodes
        : (nodes[0] ?? nodes),
    ]);
    const fill = (sentence: string): string =>
      sentence.replaceAll(HOLE_IN_SENTENCE, (hole) => {
        const nodes = site.bindings.get(hole.replace(/^_@+/, ''));
        return nodes ? brief(textOfNodes(nodes)) : hole;
      });
    const replaceWith: PatternMatch['replaceWith'] = (template, { title, safe = true } = {}) => {
      const edit = rewrite(this.template(template, 'fix'), site, scene);
      return edit && { title: title ?? `Replace with ${brief(edit.text)}`, safe, edits: [edit] };
    };
    return { source, start, end, node, holes: Object.fromEntries(holes), fill, replaceWith };
  }
}

function readPattern(text: string): Snippet {
  const pattern = readSnippet(text, 'match');
  if (holeOf(pattern.roots[0])?.many) throw new PatternError('match', 'a pattern cannot begin with _@@');
  return pattern;
}

function typesMatchedBy(pattern: WrittenNode, { isWritten }: Scene): readonly WrittenNode['type'][] {
  if (mayBeAttribute(pattern)) return ['unaryOp', ...ATTRIBUTE_TYPES];
  if (holeOf(pattern) || macroNamedBy(pattern) !== undefined)
    return isWritten ? [...EXPRESSION_TYPES, ...STAND_INS] : EXPRESSION_TYPES;
  return pattern.type === 'localFun' || pattern.type === 'remoteFun'
    ? ['localFun', 'remoteFun']
    : [pattern.type];
}

/** A pattern of several expressions matches neighbours in a body, of which `node` is the first. */
function* solutions(
  patterns: readonly WrittenNode[],
  node: WrittenNode,
  ancestors: () => readonly WrittenNode[],
  scene: Scene,
): Iterable<Pick<Site, 'nodes' | 'bindings'>> {
  const matcher = new StructureMatcher(scene);
  const [first, ...rest] = patterns;
  for (const bindings of first ? matcher.node(first, node, new Map()) : []) {
    if (rest.length === 0) {
      yield { nodes: [node], bindings };
      continue;
    }
    const body = bodyHolding(node, ancestors().at(-1));
    if (!body) return;
    const index = body.indexOf(node);
    for (const found of matcher.list(rest, body, bindings, index + 1, true)) {
      yield { nodes: body.slice(index, found.next), bindings: found.bindings };
    }
  }
}

function spanOf(
  [pattern, second]: readonly WrittenNode[],
  node: WrittenNode,
  nodes: readonly WrittenNode[],
  scene: Scene,
): Span {
  const use = pattern && !second ? useFor(pattern, node, scene)?.span : undefined;
  return use ?? { source: node.source, start: node.start, end: nodes.at(-1)?.end ?? node.end };
}

/** Looks near the node being visited first, where a rule's node nearly always is. */
function ancestorsOf(wanted: WrittenNode, { context: { ancestors }, forms }: Scene): WrittenNode[] {
  const path: WrittenNode[] = [];
  function leadsThere(node: WrittenNode): boolean {
    const children: WrittenNode[] = [];
    forEachChild(node, (child) => children.push(child));
    path.push(node);
    if (children.includes(wanted) || children.some(leadsThere)) return true;
    path.pop();
    return false;
  }
  if (ancestors.slice(-1).some(leadsThere)) return [...ancestors.slice(0, -1), ...path];
  return forms.some(leadsThere) ? path : [];
}

const BRIEF_LENGTH = 60;

function brief(code: string): string {
  const characters = [...code.replaceAll(/\s*\n\s*/g, ' ').trim()];
  return characters.length > BRIEF_LENGTH
    ? `${characters.slice(0, BRIEF_LENGTH - 1).join('')}…`
    : characters.join('');
}
