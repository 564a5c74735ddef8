import type { Term } from '../terms/term.js';
import { readAnnotations } from './annotation.js';

const ATTRIBUTES_WITH_CODE = new Set([
  'record',
  'native_record',
  'spec',
  'callback',
  'type',
  'opaque',
  'nominal',
]);

type Role = 'annotation' | 'code' | 'declaration' | 'data';

/** The annotations in a piece of the abstract format, each node's before those of its parts. */
export function* annotationsIn(root: Term): Generator<Term, void> {
  const pending: (readonly [Term, Role])[] = [[root, 'code']];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [term, role] = next;
    if (role === 'annotation') yield term;
    else if (role !== 'data') for (const part of partsOf(term, role).reverse()) pending.push(part);
  }
}

/** A piece of the abstract format with each annotation replaced, as `erl_parse:map_anno`. */
export function mapAnnotations(root: Term, replace: (annotation: Term) => Term): Term {
  // Copies parents first and fills them in later, since a long list is too deep for recursion.
  const pending: { term: Term; role: Role; into: Term[]; index: number }[] = [];
  const copy = (term: Term, role: Role): Term => {
    if (role === 'annotation') return replace(term);
    if (role === 'data' || (term.type !== 'tuple' && term.type !== 'list')) return term;
    const into = [...term.elements];
    const parts = partsOf(term, role).map(([part, partRole], index) => ({
      term: part,
      role: partRole,
      into,
      index,
    }));
    for (const part of parts.reverse()) pending.push(part);
    return { ...term, elements: into };
  };
  const result = copy(root, 'code');
  for (let next = pending.pop(); next; next = pending.pop())
    next.into[next.index] = copy(next.term, next.role);
  return result;
}

function partsOf(term: Term, role: Role): (readonly [Term, Role])[] {
  if (term.type === 'list') return term.elements.map((element) => [element, 'code']);
  if (term.type !== 'tuple') return [];
  // The value of `-spec` or `-type` starts with a name, which can look like a node: `{f, 1}`.
  const roles: readonly Role[] = role === 'declaration' ? ['data'] : rolesIn(term.elements);
  return term.elements.map((element, index) => [element, roles[index] ?? 'code']);
}

function rolesIn([tag, second, third]: readonly Term[]): readonly Role[] {
  if (tag?.type !== 'atom' || !second) return [];
  switch (tag.value) {
    case 'error':
    case 'warning':
    case 'eof':
      return ['data', 'data'];
    case 'attribute': {
      const hasCode = third?.type === 'atom' && ATTRIBUTES_WITH_CODE.has(third.value);
      return ['data', 'annotation', 'data', hasCode ? 'declaration' : 'data'];
    }
    case 'bin_element':
      return ['data', 'annotation', 'code', 'code', 'data'];
    default:
      return readAnnotations(second) ? ['data', 'annotation'] : [];
  }
}
