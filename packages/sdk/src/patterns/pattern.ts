import type { ProposedFix, Visitors } from '@erlint/core';
import { forEachChild, type Node, type NodeType, type Span } from '@erlint/syntax';
import { isFromLibraryMacro } from '../macros.js';
import type { ModuleContext } from '../module-context.js';
import { EXPRESSION_TYPES, holeTest, surroundingsTest, type PatternConditions } from './conditions.js';
import { firstLookFor, type FirstLook } from './first-look.js';
import { holeOf, spell, type Holes } from './holes.js';
import { macroNamedBy, macroUseFor } from './macro-calls.js';
import { PatternError } from './pattern-error.js';
import { readSnippet, type Snippet } from './read-snippet.js';
import { StructureMatcher } from './structure.js';
import { bodyHolding, checkHole, readTemplate, rewrite, textOfNodes, type Site } from './template.js';
import { ATTRIBUTE_TYPES, mayBeAttribute, viewOf } from './views.js';

/** The text that a pattern matched. It can be reported as it is. */
export interface PatternMatch<Text extends string = string> extends Span {
  /** The first, when the pattern is a run of expressions. */
  readonly node: Node;
  /** What each hole stood for: a node for `_@X`, and a list for `_@@Xs`. */
  readonly holes: Holes<Text>;
  /** Puts the code that each hole stood for into a sentence. */
  readonly fill: (sentence: string) => string;
  /** A fix that puts the filled template in the match's place, unless that would lose a comment or cut a macro. */
  readonly replaceWith: (
    template: string,
    options?: { readonly title?: string; readonly safe?: boolean },
  ) => ProposedFix | undefined;
}

export interface Pattern<Text extends string = string> {
  /** Visitors that call `onMatch` for each match in the module. */
  readonly visitors: (
    context: ModuleContext,
    onMatch: (match: PatternMatch<Text>) => void,
  ) => Visitors<never>;
  /** Tries one node. */
  readonly match: (node: Node, context: ModuleContext) => PatternMatch<Text> | undefined;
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

const HOLE_IN_SENTENCE = /_@@?[A-Za-z]\w*/g;

export class CompiledPattern implements Pattern {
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

  readonly visitors: Pattern['visitors'] = (context, onMatch) => {
    // All that a macro expands to shares one span, and so does an argument that it uses twice.
    const seen = new Set<string>();
    const visit = (node: Node): void => {
      // An atom in a type, or the name of a field in a definition, is no expression.
      if (context.role === 'type' || (context.role === 'declaration' && node.type === 'atom')) return;
      const site = this.siteAt(node, () => context.ancestors, context);
      if (!site) return;
      const isMacroUse = 'definition' in site.span;
      if (!isMacroUse && isFromLibraryMacro(node, context)) return;
      const key = `${site.span.start} ${site.span.end} ${site.span.source.path}`;
      if (!seen.has(key)) onMatch(this.describe(node, site, context));
      seen.add(key);
    };
    const types = this.alternatives.flatMap(({ roots }) => roots.slice(0, 1).flatMap(typesMatchedBy));
    return Object.fromEntries(types.map((type) => [type, visit]));
  };

  readonly match: Pattern['match'] = (node, context) => {
    const site = this.siteAt(node, () => ancestorsOf(node, context), context);
    return site && this.describe(node, site, context);
  };

  template(text: string, key: string): Snippet {
    const template = this.templates.get(text) ?? readTemplate(text, this.holes, key);
    this.templates.set(text, template);
    return template;
  }

  checkSentence(sentence: string, key: string): void {
    for (const hole of sentence.match(HOLE_IN_SENTENCE) ?? []) checkHole(hole, this.holes, key);
  }

  private siteAt(real: Node, ancestors: () => readonly Node[], context: ModuleContext): Site | undefined {
    if (!this.firstLooks.some((mayMatch) => mayMatch(real))) return undefined;
    const node = viewOf(real, ancestors);
    if (!node) return undefined;
    for (const { roots } of this.alternatives) {
      for (const { nodes, bindings } of solutions(roots, node, ancestors, context)) {
        if (!this.holesPass(bindings, context)) continue;
        const span = spanOf(roots, node, nodes, context);
        const site = { span, nodes, bindings, ancestors: [...ancestors()] };
        if (this.surroundingsPass(site, context)) return site;
      }
    }
    return undefined;
  }

  private describe(node: Node, site: Site, context: ModuleContext): PatternMatch {
    const { source, start, end } = site.span;
    const holes = [...site.bindings].map(([name, nodes]): [string, Node | readonly Node[]] => [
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
      const edit = rewrite(this.template(template, 'fix'), site, context);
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

function typesMatchedBy(pattern: Node): readonly NodeType[] {
  if (mayBeAttribute(pattern)) return ['unaryOp', ...ATTRIBUTE_TYPES];
  if (holeOf(pattern) || macroNamedBy(pattern) !== undefined) return EXPRESSION_TYPES;
  return pattern.type === 'localFun' || pattern.type === 'remoteFun'
    ? ['localFun', 'remoteFun']
    : [pattern.type];
}

/** A pattern of several expressions matches neighbours in a body, of which `node` is the first. */
function* solutions(
  patterns: readonly Node[],
  node: Node,
  ancestors: () => readonly Node[],
  context: ModuleContext,
): Iterable<Pick<Site, 'nodes' | 'bindings'>> {
  const matcher = new StructureMatcher(context);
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
  [pattern, second]: readonly Node[],
  node: Node,
  nodes: readonly Node[],
  context: ModuleContext,
): Span {
  const use = pattern && !second ? macroUseFor(pattern, node, context) : undefined;
  return use ?? { source: node.source, start: node.start, end: nodes.at(-1)?.end ?? node.end };
}

/** Looks near the node being visited first, where a rule's node nearly always is. */
function ancestorsOf(wanted: Node, { ancestors, model }: ModuleContext): Node[] {
  const path: Node[] = [];
  function leadsThere(node: Node): boolean {
    const children: Node[] = [];
    forEachChild(node, (child) => children.push(child));
    path.push(node);
    if (children.includes(wanted) || children.some(leadsThere)) return true;
    path.pop();
    return false;
  }
  if (ancestors.slice(-1).some(leadsThere)) return [...ancestors.slice(0, -1), ...path];
  return model.forms.some(leadsThere) ? path : [];
}

const BRIEF_LENGTH = 60;

function brief(code: string): string {
  const characters = [...code.replaceAll(/\s*\n\s*/g, ' ').trim()];
  return characters.length > BRIEF_LENGTH
    ? `${characters.slice(0, BRIEF_LENGTH - 1).join('')}…`
    : characters.join('');
}
