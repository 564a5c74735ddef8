import type { ProposedFix } from '@erlint/core';
import { forEachChild, type MacroUse, type WrittenNode, type Span } from '@erlint/syntax';
import { holeOf, spell, type Bindings } from './holes.js';
import { textOfNodes, withBreaks } from './layout.js';
import { PatternError } from './pattern-error.js';
import { needsParentheses } from './precedence.js';
import { readSnippet, type Slot, type Snippet } from './read-snippet.js';
import type { Scene } from './scene.js';

/** Where a pattern matched, and how. */
export interface Site {
  readonly span: Span;
  /** One node, or neighbours in a body. */
  readonly nodes: readonly WrittenNode[];
  readonly ancestors: readonly WrittenNode[];
  readonly bindings: Bindings;
}

export function readTemplate(text: string, holes: ReadonlySet<string>, key: string): Snippet {
  const template = readSnippet(text, key);
  for (const slot of template.slots) checkHole(spell(slot), holes, key);
  return template;
}

export function checkHole(hole: string, holes: ReadonlySet<string>, key: string): void {
  if (holes.has(hole)) return;
  const known = holes.size === 0 ? 'it has none' : `it has ${[...holes].join(', ')}`;
  throw new PatternError(key, `the pattern has no hole ${hole}; ${known}`);
}

/** The edit that puts the filled template in the match's place, unless it would lose a comment or cut a macro. */
export function rewrite(
  template: Snippet,
  site: Site,
  scene: Scene,
): ProposedFix['edits'][number] | undefined {
  if (cutsMacro(site)) return undefined;
  const { source, start, end } = site.span;
  const text = enclose(fill(template, site.bindings), template, site);
  const losesComment =
    scene.context.textOf(site.span).includes('%') &&
    scene.comments().some((note) => note.start >= start && note.end <= end && !text.includes(note.text));
  if (losesComment) return undefined;
  const before = wouldFuse(source.text.charAt(start - 1), text) ? ' ' : '';
  const after = wouldFuse(text, source.text.charAt(end)) ? ' ' : '';
  return { target: site.span, text: before + text + after };
}

function fill({ text, slots }: Snippet, bindings: Bindings): string {
  let result = '';
  let copied = 0;
  let previous: WrittenNode | undefined;
  for (const slot of slots) {
    const nodes = bindings.get(slot.name) ?? [];
    result = join(result, withBreaks(text.slice(copied, slot.token.start), previous, nodes[0]));
    copied = slot.token.end;
    previous = nodes.at(-1);
    if (nodes.length > 0) {
      result = join(result, textFor(slot, nodes));
    } else if (/(?:[,;]|\bwhen)\s*$/.test(result)) {
      // Nothing stands here, so the separator goes too.
      result = result.replace(/(?:[,;]|\s*\bwhen)\s*$/, '');
    } else {
      copied += /^\s*[,;]\s*/.exec(text.slice(copied))?.[0].length ?? 0;
    }
  }
  return join(result, withBreaks(text.slice(copied), previous, undefined)).trim();
}

function textFor({ many, place, token }: Slot, nodes: readonly WrittenNode[]): string {
  const text = textOfNodes(nodes);
  const [node] = nodes;
  if (many || !node || !place || isParenthesised(token)) return text;
  return needsParentheses(node, place.node, place.parent) ? `(${text})` : text;
}

/** Keeps the new code in one piece among what surrounds the match. */
function enclose(text: string, { roots }: Snippet, { nodes, ancestors, bindings }: Site): string {
  const parts = roots.flatMap((root) => {
    const hole = holeOf(root);
    return hole ? (bindings.get(hole.name) ?? []) : [root];
  });
  const [part] = parts;
  const [replaced] = nodes;
  const parent = ancestors.at(-1);
  if (!part || !replaced) return text;
  if (parts.length > 1) return bodyHolding(replaced, parent) ? text : `begin ${text} end`;
  const isEnclosed = isParenthesised(replaced) || roots.every(isParenthesised);
  return !isEnclosed && needsParentheses(part, replaced, parent) ? `(${text})` : text;
}

/** The run of expressions that `node` is one of. */
export function bodyHolding(
  node: WrittenNode,
  parent: WrittenNode | undefined,
): readonly WrittenNode[] | undefined {
  const bodies: (readonly WrittenNode[])[] = [];
  if (parent && 'body' in parent) bodies.push(parent.body);
  if (parent && 'after' in parent) bodies.push(parent.after);
  return bodies.find((body) => body.includes(node));
}

function isParenthesised({ source, start, end }: Span): boolean {
  return (
    source.text.slice(0, start).trimEnd().endsWith('(') && source.text.slice(end).trimStart().startsWith(')')
  );
}

function join(left: string, right: string): string {
  return wouldFuse(left, right) ? `${left} ${right}` : left + right;
}

/** As `-` and `-1` would read `--1`. */
function wouldFuse(left: string, right: string): boolean {
  return /^(?:[-+=<>/:|?]{2}|[\w@À-ÿ]{2})$/.test(left.slice(-1) + right.charAt(0));
}

/** A macro's text can be moved only if all that it expands to lies in one node that fills a hole. */
function cutsMacro({ span, nodes, ancestors, bindings }: Site): boolean {
  if (!span.source.text.slice(span.start, span.end).includes('?')) return false;
  const moved = new Set([...bindings.values()].flat());
  const owners = new Map<MacroUse, Set<WrittenNode>>();
  function visit(node: WrittenNode, owner: WrittenNode | undefined): void {
    const within = owner ?? (moved.has(node) ? node : undefined);
    const { macro } = node;
    if (macro && macro.start < span.end && macro.end > span.start) {
      owners.set(macro, (owners.get(macro) ?? new Set<WrittenNode>()).add(within ?? node));
    }
    forEachChild(node, (child) => visit(child, within));
  }
  for (const node of ancestors[0] ? [ancestors[0]] : nodes) visit(node, undefined);
  return [...owners.values()].some((found) => found.size > 1);
}
