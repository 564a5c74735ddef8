import { splitArguments } from '../preprocessor/arguments.js';
import type { Syntax } from '../releases.js';
import { isName, Kind } from '../scanner/kinds.js';
import { Scanner } from '../scanner/scanner.js';
import { TokenList } from '../scanner/token-list.js';
import type { Source, Span } from '../source.js';
import { collectTokens, commentsOf, scanAll } from './written-tokens.js';
import type { Comment, Include, MacroDefinition, MacroUse, Token, WrittenText } from '../written.js';

/** What the preprocessor notes as it goes. A header's notes are shared by the modules that include it. */
export type LogEntry =
  | { readonly type: 'definition'; readonly definition: MacroDefinition }
  | { readonly type: 'uses'; readonly span: Span; readonly expanded: readonly MacroUse[] }
  | { readonly type: 'test'; readonly name: string; readonly span: Span }
  | { readonly type: 'include'; readonly include: Include }
  | { readonly type: 'skipped'; readonly span: Span }
  | { readonly type: 'header'; readonly entries: readonly LogEntry[] };

export function testedMacros(log: readonly LogEntry[], names = new Set<string>()): Set<string> {
  for (const entry of log) {
    if (entry.type === 'test') names.add(entry.name);
    else if (entry.type === 'header') testedMacros(entry.entries, names);
  }
  return names;
}

type Lists = { -readonly [Key in keyof WrittenText]?: WrittenText[Key] };

export class LazyWrittenText implements WrittenText {
  private readonly known: Lists = {};
  private readonly tokensBySource = new Map<Source, readonly Token[]>();

  constructor(
    private readonly source: Source,
    private readonly syntax: Syntax,
    private readonly hasMaybe: boolean,
    private readonly log: readonly LogEntry[],
  ) {}

  get tokens(): readonly Token[] {
    return this.tokensOf(this.source);
  }

  tokensOf(source: Source): readonly Token[] {
    const tokens = this.tokensBySource.get(source) ?? this.findTokens(source);
    this.tokensBySource.set(source, tokens);
    return tokens;
  }

  get comments(): readonly Comment[] {
    return commentsOf(this.source, this.syntax.release);
  }

  get macroDefinitions(): readonly MacroDefinition[] {
    return (this.known.macroDefinitions ??= this.gather((entry) =>
      entry.type === 'definition' ? [entry.definition] : undefined,
    ));
  }

  get macroUses(): readonly MacroUse[] {
    return (this.known.macroUses ??= this.findUses());
  }

  get includes(): readonly Include[] {
    return (this.known.includes ??= this.gather((entry) =>
      entry.type === 'include' ? [entry.include] : undefined,
    ));
  }

  get skipped(): readonly Span[] {
    return (this.known.skipped ??= this.gather((entry) =>
      entry.type === 'skipped' ? [entry.span] : undefined,
    ));
  }

  private gather<T>(select: (entry: LogEntry) => readonly T[] | undefined): T[] {
    const found: T[] = [];
    const visit = (entries: readonly LogEntry[]): void => {
      for (const entry of entries) {
        if (entry.type === 'header') visit(entry.entries);
        else select(entry)?.forEach((item) => found.push(item));
      }
    };
    visit(this.log);
    return found;
  }

  private scan(text: string, tokens: TokenList, onForm: () => void): void {
    const scanner = new Scanner(text, this.syntax, tokens);
    scanner.hasMaybe = this.hasMaybe;
    scanAll(scanner, onForm);
  }

  private findTokens(source: Source): Token[] {
    const result: Token[] = [];
    const tokens = new TokenList();
    this.scan(source.text, tokens, () => collectTokens(tokens, source, result));
    return result;
  }

  /** Expansion misses the uses in bodies and in arguments that a macro drops, so the text is read again. */
  private findUses(): MacroUse[] {
    const definitions = new DefinitionIndex(this.macroDefinitions);
    const tokens = new TokenList();
    const usesIn = (
      span: Span,
      expanded: readonly MacroUse[],
      parameters?: readonly string[],
    ): MacroUse[] => {
      const spellings = this.spellingsIn(span, tokens);
      if (spellings.length === 0) return [];
      const known = new Map(expanded.map((use) => [use.start, use]));
      return spellings
        .filter(({ name }) => !parameters?.includes(name))
        .map((spelling) => known.get(spelling.start) ?? definitions.useOf(spelling, span.source));
    };
    return this.gather((entry) => {
      if (entry.type === 'uses') return usesIn(entry.span, entry.expanded);
      if (entry.type === 'definition') return usesIn(entry.definition.body, [], entry.definition.parameters);
      if (entry.type !== 'test') return [];
      const { source, start, end } = entry.span;
      return [
        { source, start, end, name: entry.name, arity: undefined, definition: definitions.any(entry.name) },
      ];
    });
  }

  private spellingsIn(span: Span, tokens: TokenList): readonly Spelling[] {
    const known = spellingsInHeaders.get(span);
    if (known) return known;
    const text = span.source.text.slice(span.start, span.end);
    const spellings: Spelling[] = [];
    if (text.includes('?')) {
      this.scan(text, tokens, () => {
        for (const name of findMacroNames(tokens)) spellings.push(this.spellingAt(tokens, name, span.start));
      });
    }
    if (span.source.text !== this.source.text) spellingsInHeaders.set(span, spellings);
    return spellings;
  }

  private spellingAt(tokens: TokenList, token: number, offset: number): Spelling {
    const open = token + 1;
    const ends =
      tokens.kind(open) === Kind.OpenParen
        ? splitArguments((distance) => tokens.kind(open + distance), this.syntax)
        : undefined;
    return {
      name: tokens.text(token),
      start: offset + tokens.start(token - 1),
      nameEnd: offset + tokens.end(token),
      end: offset + tokens.end(ends ? open + (ends.at(-1) ?? 1) : token),
      arity: ends?.length,
    };
  }
}

/** `?NAME`, with the brackets after it that are its arguments unless it takes none. */
interface Spelling {
  readonly name: string;
  readonly start: number;
  readonly nameEnd: number;
  readonly end: number;
  readonly arity: number | undefined;
}

/** Every module that includes a header has the same spans of it. */
const spellingsInHeaders = new WeakMap<Span, readonly Spelling[]>();

/** Resolves a use that was not expanded. Of a macro that was defined twice, it takes the later definition. */
class DefinitionIndex {
  private readonly byName = new Map<string, Map<number | undefined, MacroDefinition>>();

  constructor(definitions: readonly MacroDefinition[]) {
    for (const definition of definitions) {
      const overloads = this.byName.get(definition.name) ?? new Map<number | undefined, MacroDefinition>();
      this.byName.set(definition.name, overloads.set(definition.parameters?.length, definition));
    }
  }

  useOf(spelling: Spelling, source: Source): MacroUse {
    const { name, start } = spelling;
    const [end, arity] = this.takesNoArguments(name) ? [spelling.nameEnd] : [spelling.end, spelling.arity];
    return { source, start, end, name, arity, definition: this.byName.get(name)?.get(arity) };
  }

  any(name: string): MacroDefinition | undefined {
    const [first] = this.byName.get(name)?.values() ?? [];
    return first;
  }

  private takesNoArguments(name: string): boolean {
    const overloads = this.byName.get(name);
    return overloads?.size === 1 && overloads.has(undefined);
  }
}

/** The indexes of the names that follow one `?`. */
function findMacroNames(tokens: TokenList): number[] {
  const names: number[] = [];
  for (let index = 1; index < tokens.length; index++) {
    const isStringified = index > 1 && tokens.kind(index - 2) === Kind.Question;
    if (isName(tokens.kind(index)) && tokens.kind(index - 1) === Kind.Question && !isStringified)
      names.push(index);
  }
  return names;
}
