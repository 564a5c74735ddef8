import { matchesWildcard, type Gathered, type Place, type ProjectIndex } from '@erlint/sdk';
import { fileNameOf } from './paths.js';

/** A macro or a record's field, as one module sees it. */
export interface Definition {
  readonly name: string;
  readonly place: Place;
  readonly isUsed: boolean;
}

export const PUBLIC_HEADERS = {
  type: 'object',
  additionalProperties: false,
  properties: {
    publicHeaders: {
      description:
        'Names of headers that are there for other projects to use, where `*` stands for any text.',
      type: 'array',
      items: { type: 'string' },
      default: [],
    },
  },
} as const;

export function isPublic(header: string, publicHeaders: readonly string[]): boolean {
  return publicHeaders.some((wildcard) => matchesWildcard(fileNameOf(header), wildcard));
}

/** The project's own definitions that no module uses. One in a header comes once for each includer. */
export function unusedAmong<Fact extends Definition>(
  gathered: readonly Gathered<readonly Fact[]>[],
  project: ProjectIndex,
  publicHeaders: readonly string[],
): Fact[] {
  const headers = new Set(project.headers.filter((header) => !isPublic(header, publicHeaders)));
  const keyOf = ({ name, place }: Definition): string => `${name} ${place.file}`;
  const definitions = gathered
    .flatMap(({ facts }) => facts)
    .filter(({ place }) => place.file === place.owner || headers.has(place.file));
  const used = new Set(definitions.filter(({ isUsed }) => isUsed).map(keyOf));
  return definitions.filter((definition) => !used.has(keyOf(definition)));
}
