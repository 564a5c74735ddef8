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
      entry.type === 'definition' ? [entry.definition] : [],
    ));
  }

  get macroUses(): readonly MacroUse[] {
    return (this.known.macroUses ??= this.findUses());
  }

  get includes(): readonly Include[] {
    return (this.known.includes ??= this.gather((entry) =>
      entry.type === 'include' ? [entry.include] : [],
    ));
  }

  get skipped(): readonly Span[] {
    return (this.known.skipped ??= this.gather((entry) => (entry.type === 'skipped' ? [entry.span] : [])));
  }

  private gather<T>(select: (entry: LogEntry) => readonly T[], entries: readonly LogEntry[] = this.log): T[] {
    return entries.flatMap((entry) =>
      entry.type === 'header' ? this.gather(select, entry.entries) : select(entry),
    );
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
      const text = span.source.text.slice(span.start, span.end);
      if (!text.includes('?')) return [];
      const known = new Map(expanded.map((use) => [use.start, use]));
      const uses: MacroUse[] = [];
      this.scan(text, tokens, () => {
        for (const name of findMacroNames(tokens)) {
          if (parameters?.includes(tokens.text(name))) continue;
          const start = span.start + tokens.start(name - 1);
          uses.push(known.get(start) ?? this.unexpandedUse(tokens, name, span, definitions));
        }
      });
      return uses;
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

  private unexpandedUse(
    tokens: TokenList,
    token: number,
    within: Span,
    definitions: DefinitionIndex,
  ): MacroUse {
    const name = tokens.text(token);
    const open = token + 1;
    const hasArguments = tokens.kind(open) === Kind.OpenParen && !definitions.takesNoArguments(name);
    const ends = hasArguments
      ? splitArguments((distance) => tokens.kind(open + distance), this.syntax)
      : undefined;
    const start = within.start + tokens.start(token - 1);
    const end = within.start + tokens.end(ends ? open + (ends.at(-1) ?? 1) : token);
    const arity = ends?.length;
    return { source: within.source, start, end, name, arity, definition: definitions.find(name, arity) };
  }
}

/** Resolves a use that was not expanded. Of a macro that was defined twice, it takes the later definition. */
class DefinitionIndex {
  private readonly byName = new Map<string, Map<number | undefined, MacroDefinition>>();

  constructor(definitions: readonly MacroDefinition[]) {
    for (const definition of definitions) {
      const overloads = this.byName.get(definition.name) ?? new Map<number | undefined, MacroDefinition>();
      this.byName.set(definition.name, overloads.set(definition.parameters?.length, definition));
    }
  }

  find(name: string, arity: number | undefined): MacroDefinition | undefined {
    return this.byName.get(name)?.get(arity);
  }

  any(name: string): MacroDefinition | undefined {
    const [first] = this.byName.get(name)?.values() ?? [];
    return first;
  }

  takesNoArguments(name: string): boolean {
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
