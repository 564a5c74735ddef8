import { forEachChild, type ProposedFix, type WrittenNode } from '@erlint/sdk';
import { PREDEFINED_MACROS } from './forms.js';

interface Scope {
  readonly mentions: Map<string, WrittenNode[]>;
  /** Whether `mentions` are all that there are. */
  isClosed: boolean;
}

const scopes = new WeakMap<WrittenNode, Scope>();

/**
 * Renames a variable throughout the function clause that `ancestors` lead into, where nothing else can mention it.
 * The fix goes with its first mention alone.
 */
export function renaming(
  variable: WrittenNode & { name: string },
  name: string,
  ancestors: readonly WrittenNode[],
  safe: boolean,
): ProposedFix | undefined {
  const [form, clause] = ancestors;
  if (form?.type !== 'function' || clause?.type !== 'clause' || !/^_?[A-Z]/.test(name)) return undefined;
  const { mentions, isClosed } = scopeOf(clause);
  const all = mentions.get(variable.name) ?? [];
  if (!isClosed || mentions.has(name) || all[0] !== variable) return undefined;
  // Two names that come to the same must not both be renamed.
  const letters = (text: string): string => text.replace(/[_@]/g, '').toLowerCase();
  if ([...mentions.keys()].some((other) => other !== variable.name && letters(other) === letters(name)))
    return undefined;
  return { title: `Rename it to ${name}`, safe, edits: all.map((target) => ({ target, text: name })) };
}

function scopeOf(clause: WrittenNode): Scope {
  const known = scopes.get(clause);
  if (known) return known;
  const scope: Scope = { mentions: new Map(), isClosed: true };
  forEachChild(clause, function visit(node: WrittenNode) {
    if (node.type === 'var') {
      const earlier = scope.mentions.get(node.name);
      if (earlier) earlier.push(node);
      else scope.mentions.set(node.name, [node]);
    } else if (hidesNames(node)) {
      scope.isClosed = false;
    }
    forEachChild(node, visit);
  });
  scopes.set(clause, scope);
  return scope;
}

/** A macro's body may name any variable, a named fun's name is no node, and two parse transforms read or keep names. */
function hidesNames(node: WrittenNode): boolean {
  if (node.type === 'macroUse') return !PREDEFINED_MACROS.includes(node.name);
  if (node.type === 'remote')
    return node.module.type === 'atom' && ['merl', 'qlc'].includes(node.module.value);
  return node.type === 'fun' && node.name !== undefined;
}
