import { forEachChild, type ProposedFix, type WrittenNode } from '@erlint/sdk';
import { PREDEFINED_MACROS } from './forms.js';

interface Scope {
  readonly mentions: Map<string, WrittenNode[]>;
  /** A macro's body may name any variable, and a named fun's name is no node. */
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
    } else if (
      node.type === 'macroUse'
        ? !PREDEFINED_MACROS.includes(node.name)
        : node.type === 'fun' && node.name !== undefined
    ) {
      scope.isClosed = false;
    }
    forEachChild(node, visit);
  });
  scopes.set(clause, scope);
  return scope;
}
