import { distance } from 'fastest-levenshtein';

/** The candidate that `name` is most likely a slip for. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.max(2, Math.floor(name.length / 3));
  for (const candidate of candidates) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits <= limit) [best, limit] = [candidate, edits - 1];
  }
  return best;
}

/** The end of a message about an unknown name: the nearest known one, or else all of them. */
export function suggest(name: string, candidates: readonly string[]): string {
  const match = nearest(name, candidates);
  if (match !== undefined) return `; did you mean "${match}"?`;
  return candidates.length === 0 ? '' : `; expected one of ${candidates.join(', ')}`;
}

/** `known` may hold wildcards such as `xref/*` too. */
export function unknownRule(name: string, known: ReadonlySet<string>): string {
  const [pack = '', rule] = name.split('/');
  const packs = [...known].flatMap((other) => /^[^/]+(?=\/)/.exec(other) ?? []);
  if (rule !== undefined && nearest(pack, ['pattern', ...packs]) === undefined)
    return `unknown rule; ${notLoaded(pack)}`;
  // People write the compiler's option, or leave out the pack.
  const plain = name.replace(/^(no)?warn_/, '').replaceAll('_', '-');
  const alike = [...known].filter((other) => other.endsWith('/*') === name.endsWith('/*'));
  const match = alike.find((other) => other.endsWith(`/${plain}`)) ?? nearest(plain, alike);
  return `unknown rule; ${match === undefined ? '"erlint rules" lists the rules' : `did you mean "${match}"?`}`;
}

export function notLoaded(pack: string): string {
  const [, name] = /^erlint-pack-(.+)/.exec(pack) ?? [];
  if (name !== undefined)
    return `the package goes in "plugins", and here its pack goes by its own name, such as "${name}"`;
  return `no pack "${pack}" is loaded: add its package, such as "erlint-pack-${pack}", or its path to "plugins"`;
}
