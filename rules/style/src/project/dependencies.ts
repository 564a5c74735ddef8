import type { Expression } from '@erlint/sdk';
import { strings } from '../shared/schemas.js';

export const REBAR_CONFIG = ['rebar.config'];

export const ALLOWED = strings('The names of the dependencies that are exempt.', []);

const FETCHERS = ['git', 'git_subdir', 'hg', 'bzr', 'svn', 'rsync', 'fossil', 'p4'];

/** One that is fetched from a repository. */
export interface Dependency {
  readonly name: string;
  readonly url: Expression & { readonly value: string };
  /** Such as `{tag, "1.0"}`. */
  readonly revision: Expression | undefined;
}

export function elementsTagged(tag: string, term: Expression | undefined): readonly Expression[] | undefined {
  const [first, ...rest] = term?.type === 'tuple' ? term.elements : [];
  return first?.type === 'atom' && first.value === tag ? rest : undefined;
}

/** Those of the top-level `deps`, which whoever depends on the project gets too. */
export function sourceDependencies(terms: readonly Expression[], allowed: readonly string[]): Dependency[] {
  const lists = terms.flatMap((term) => elementsTagged('deps', term) ?? []);
  return lists
    .flatMap((list) => (list.type === 'list' ? list.elements : []))
    .flatMap((dependency) => {
      const [name, ...details] = dependency.type === 'tuple' ? dependency.elements : [];
      const given = details.find(({ type }) => type === 'tuple');
      const origin = elementsTagged('raw', given)?.[0] ?? given;
      const [url, revision] = FETCHERS.flatMap((tag) => elementsTagged(tag, origin) ?? []);
      return name?.type === 'atom' && url?.type === 'string' && !allowed.includes(name.value)
        ? { name: name.value, url, revision }
        : [];
    });
}
