import { defineRule, show, type ModuleContext, type Span } from '@erlint/sdk';
import { isPublic, PUBLIC_HEADERS } from './shared/definitions.js';
import { groupBy } from './shared/groups.js';
import { macroItem, waivedInConfig, waivedInSource, type Item } from './shared/hank.js';
import { includesOf } from './shared/includes.js';
import { fileNameOf } from './shared/paths.js';
import { pack, unpack, type PackedPlace } from './shared/places.js';
import { unseenWords, wordsOfSpans } from './shared/unseen-code.js';

const HEADER = `%%% --- limits.hrl
-define(MAX_USERS, 100).`;

/** A header's macro or record that one module uses. */
interface Use {
  /** `?NAME` or `#name{}` */
  readonly name: string;
  readonly item: Item;
  readonly file: string;
  readonly place: PackedPlace;
  /** Whether a header uses it too, so that it cannot move. */
  readonly isHeld: boolean;
}

export default defineRule({
  docs: {
    summary: "Only one module uses a header's macro or record.",
    reason:
      'It can stand in that module, where changing it recompiles nothing else. One that a header uses is left ' +
      'alone. The rule is wrong about a header that lists all the constants of a protocol, and about one that is ' +
      'there for other projects: name those in `publicHeaders`.',
    bad: `-include("limits.hrl").\nlimit() -> ?MAX_USERS.\n${HEADER}`,
    good: '-define(MAX_USERS, 100).\nlimit() -> ?MAX_USERS.',
  },
  options: PUBLIC_HEADERS,
  messages: {
    single: ({ name, module }: { name: string; module: string }) => ({
      text: `only ${show(module)} uses ${name}`,
      help: 'define it in that module',
    }),
  },
  create: (context) => ({ gather: () => ({ uses: usesIn(context), named: includesOf(context).named }) }),
  conclude({ gathered, project, options, report }) {
    const headers = new Set(project.headers.filter((header) => !isPublic(header, options.publicHeaders)));
    const uses = gathered.flatMap(({ module, facts }) =>
      facts.uses.filter(({ file }) => headers.has(file)).map((use) => ({ use, module })),
    );
    // A module that includes a header only in another build may use any of it.
    const unread = new Set(gathered.flatMap(({ facts }) => facts.named));
    const isWaived = waivedInConfig(project, 'single_use_hrl_attrs');
    for (const group of groupBy(uses, ({ use }) => `${use.name} ${use.file}`).values()) {
      if (group.some(({ module, use }) => use.isHeld || module !== group[0]?.module)) continue;
      for (const { use, module } of group) {
        const { name, item, file, place } = use;
        if (unread.has(fileNameOf(file)) || isWaived(file, item)) continue;
        report(unpack(place, file, module), 'single', { name, module: module.name });
      }
    }
  },
});

function usesIn(context: ModuleContext): Use[] {
  const { model, source, written } = context;
  const isInHeader = (span: Span): boolean => span.source.path !== source.path;
  const unseen = unseenWords(context);
  const bodies = written.macroDefinitions.map(({ body }) => body);
  const inHeaderText = wordsOfSpans([...bodies, ...written.skipped].filter(isInHeader));
  const isWaived = waivedInSource(model, 'single_use_hrl_attrs');

  function usesAmong(
    definitions: readonly { span: Span; word: string; name: string; item: Item }[],
    mentions: readonly { span: Span; word: string }[],
  ): Use[] {
    const byWord = groupBy(mentions, ({ word }) => word);
    return definitions
      .filter(({ span, word }) => isInHeader(span) && (byWord.has(word) || unseen.has(word)))
      .filter(({ span, item }) => !isWaived(span.source.path, item))
      .map(({ span, word, name, item }) => ({
        name,
        item,
        file: span.source.path,
        place: pack(context.placeOf(span)),
        isHeld: inHeaderText.has(word) || (byWord.get(word) ?? []).some((use) => isInHeader(use.span)),
      }));
  }

  return [
    ...usesAmong(
      written.macroDefinitions.map((span) => ({
        span,
        word: span.name,
        name: `?${span.name}`,
        item: macroItem(span),
      })),
      written.macroUses.map((span) => ({ span, word: span.name })),
    ),
    ...usesAmong(
      [...model.records.values()].map(({ name, definition: span }) => ({
        span,
        word: name,
        name: `#${show(name)}{}`,
        item: [name],
      })),
      model.recordUses.map(({ node: span, name = '' }) => ({ span, word: name })),
    ),
  ];
}
