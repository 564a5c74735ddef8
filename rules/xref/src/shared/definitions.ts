import { matchesWildcard } from '@erlint/sdk';
import type { Gathered, ModuleContext, Place, ProjectIndex, Span } from '@erlint/sdk';
import { groupBy } from './groups.js';
import type { Item } from './hank.js';
import { fileNameOf } from './paths.js';
import { pack, unpack, type PackedPlace } from './places.js';

/** What one file defines under one name, such as a record's fields, as one module sees it. */
export interface Definitions {
  readonly file: string;
  readonly group: string;
  readonly used: string[];
  /** `detail` is what hank adds to the name. */
  readonly unused: (readonly [name: string, place: PackedPlace, ...detail: Item])[];
}

/** Sorts a module's macros or fields into the used and the unused. Each includer has all of a header's. */
export class DefinitionList {
  readonly facts: Definitions[] = [];

  constructor(private readonly context: ModuleContext) {}

  addUsed(group: string, name: string, span: Span): void {
    this.listFor(group, span).used.push(name);
  }

  addUnused(group: string, name: string, span: Span, ...detail: Item): void {
    this.listFor(group, span).unused.push([name, pack(this.context.placeOf(span)), ...detail]);
  }

  private listFor(group: string, { source: { path: file } }: Span): Definitions {
    const last = this.facts.at(-1);
    if (last?.group === group && last.file === file) return last;
    const list = { file, group, used: [], unused: [] };
    this.facts.push(list);
    return list;
  }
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

export interface Unused {
  readonly group: string;
  readonly name: string;
  readonly detail: Item;
  readonly place: Place;
  /** Whether something else of its group is used. */
  readonly hasUsedSibling: boolean;
}

/** The project's own definitions that no module uses. One in a header comes once for each includer. */
export function* unusedAmong(
  gathered: readonly Gathered<readonly Definitions[]>[],
  project: ProjectIndex,
  publicHeaders: readonly string[],
): Generator<Unused> {
  const headers = new Set(project.headers.filter((header) => !isPublic(header, publicHeaders)));
  const lists = gathered.flatMap(({ module, facts }) =>
    facts.filter(({ file }) => file === module.file || headers.has(file)).map((list) => ({ module, list })),
  );
  for (const views of groupBy(lists, ({ list }) => `${list.group} ${list.file}`).values()) {
    const used = new Set(views.flatMap(({ list }) => list.used));
    for (const { module, list } of views) {
      for (const entry of list.unused.filter(([name]) => !used.has(name))) {
        const [name, packed, ...detail] = entry;
        const place = unpack(packed, list.file, module);
        yield { group: list.group, name, detail, place, hasUsedSibling: used.size > 0 };
      }
    }
  }
}
