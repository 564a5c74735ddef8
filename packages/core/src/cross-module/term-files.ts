import { listElements, parseTermFile, termOf, type Expression, type Source } from '@erlint/syntax';
import { Suppressions } from '../engine/suppressions.js';
import type { ApplicationInfo, Key, Place, TermFileInfo } from '../rule/project-context.js';

const DEPENDENCY_KEYS = ['applications', 'included_applications', 'optional_applications'];

/** A place in a term file is made before it is known which rule will report there. */
const silencers = new WeakMap<Place, (rule: string) => boolean>();

export function isSuppressedAt(place: Place, rule: string): boolean {
  return place.suppressed ?? silencers.get(place)?.(rule) ?? false;
}

export function readTermFile(source: Source): TermFileInfo {
  const { terms } = parseTermFile(source);
  const [first] = terms;
  const entries = first?.type === 'list' ? first.elements : (resourceParts(first)?.entries ?? terms);
  return { file: source.path, keys: keysAmong(entries, new Suppressions()) };
}

export function readApplication(source: Source): ApplicationInfo | undefined {
  const resource = resourceParts(parseTermFile(source).terms[0]);
  if (resource === undefined) return undefined;
  const keys = keysAmong(resource.entries, new Suppressions());
  const dependencies = DEPENDENCY_KEYS.flatMap((wanted) => keys.filter(({ name }) => name === wanted))
    .flatMap(({ value }) => listElements(value) ?? [])
    .flatMap((each) => (each.type === 'atom' ? each.value : []));
  return { name: resource.name, file: source.path, dependencies, keys };
}

function resourceParts(
  term: Expression | undefined,
): { name: string; entries: readonly Expression[] } | undefined {
  const [, name, keys] = term?.type === 'tuple' ? term.elements : [];
  return name?.type === 'atom' && keys?.type === 'list'
    ? { name: name.value, entries: keys.elements }
    : undefined;
}

function keysAmong(entries: readonly Expression[], suppressions: Suppressions): Key[] {
  return entries.flatMap((entry) => {
    const [key, node, more] = entry.type === 'tuple' ? entry.elements : [];
    const value = node && termOf(node);
    if (key?.type !== 'atom' || value === undefined || more) return [];
    const keys = node?.type === 'list' ? keysAmong(node.elements, suppressions) : [];
    return { name: key.value, value, place: placeOf(key, suppressions), keys };
  });
}

function placeOf({ source, start, end }: Expression, suppressions: Suppressions): Place {
  const [from, to] = [source.position(start), source.position(end)];
  const place: Place = {
    file: source.path,
    line: from.line,
    column: from.column ?? null,
    endLine: to.line,
    endColumn: to.column ?? null,
    owner: source.path,
    editable: [start, end],
  };
  silencers.set(place, (rule) => suppressions.suppresses(rule, source, start));
  return place;
}
