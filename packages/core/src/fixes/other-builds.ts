import { decodeSource, type FileContent, type ParsedModule } from '@erlint/syntax';
import { isName, nameOf, Outline, tokensIn, type Mention, type Piece } from './outline.js';

/** A header, and the branch of the module that brings it. */
interface Part {
  readonly outline: Outline;
  readonly branch: string;
}

/** Stands for the branches of headers, which no code of the module is in. */
const IN_HEADER = '*';

const ALIKE_IN_EVERY_BUILD = new Set([
  'MODULE',
  'MODULE_STRING',
  'FILE',
  'LINE',
  'FUNCTION_NAME',
  'FUNCTION_ARITY',
]);

const headerOutlines = new Map<string, { content: FileContent; outline: Outline | undefined }>();

/** What any build of a module may hold: every branch of it, and of every header that any branch includes. */
export class OtherBuilds {
  /** False when a header is not to be found, or a conditional names a parse transform of which nothing is known. */
  readonly areKnown: boolean;
  readonly differ: boolean;
  private readonly headers: Part[] = [];
  private readonly macrosByVariable = new Map<string, string[]>();
  private readonly variesByMacro = new Map<string, boolean>();
  private readonly mentionsByPiece = new Map<Piece, Outline['mentions']>();

  constructor(
    private readonly own: Outline,
    private readonly module: Pick<ParsedModule, 'source' | 'findHeader'>,
    isKnownTransform: (name: string) => boolean,
  ) {
    const hasAllHeaders = this.readHeaders(own, module.source.path, undefined, new Set());
    const outlines = [own, ...this.headers.map(({ outline }) => outline)];
    this.areKnown = hasAllHeaders && outlines.flatMap(transformsIn).every(isKnownTransform);
    this.differ = outlines.some(({ hasConditionals }) => hasConditionals);
  }

  /** Whether the name is defined, imported or declared where only some of the builds that have `branch` see it. */
  declare(name: string, branch: string, counts: (mention: Mention) => boolean): boolean {
    return this.some('declarations', name, branch, counts, () => false);
  }

  /** The same for any mention. What a macro holds or is given may be code in one build and not in another. */
  mention(name: string, branch: string, counts: (mention: Mention) => boolean): boolean {
    const isInMacro = ({ piece, isMacroArgument }: Mention): boolean =>
      isMacroArgument || piece.attribute === 'define';
    return this.some('mentions', name, branch, counts, isInMacro);
  }

  /** Whether a macro that the piece uses is given the variable, or has it in any of its definitions. */
  shareVariable(name: string, piece: Piece, counts: (mention: Mention) => boolean): boolean {
    if (name === '_') return false;
    if (this.own.macrosBetween(piece.start, piece.end).length === 0) return false;
    const mentions = this.mentionsIn(piece);
    if (mentions.get(name)?.some((mention) => mention.isMacroArgument && counts(mention))) return true;
    return this.macrosWith(name).some((macro) => mentions.has(macro));
  }

  /** Whether the macro may stand for something else in another build that has `branch`. */
  varyMacro(name: string, branch: string): boolean {
    const key = `${branch}\0${name}`;
    let varies = this.variesByMacro.get(key);
    if (varies !== undefined) return varies;
    const names = new Set([name]);
    varies = false;
    for (const each of names) {
      if (ALIKE_IN_EVERY_BUILD.has(each)) continue;
      const definitions = [{ outline: this.own }, ...this.headers].flatMap(({ outline }) =>
        (outline.declarations.get(each) ?? []).flatMap(({ piece }) =>
          piece.attribute === 'define' ? [outline.macrosBetween(piece.start, piece.end)] : [],
        ),
      );
      // One that nothing defines comes from the build's options, or from a header's includer.
      varies ||= definitions.length === 0 || this.declare(each, branch, () => true);
      for (const inner of definitions.flat()) for (const used of inner) names.add(used);
    }
    this.variesByMacro.set(key, varies);
    return varies;
  }

  /** What the headers declare that these forms include. */
  declaredByHeadersOf(forms: Outline): string[] {
    return forms.includes.flatMap(({ kind, name }) => {
      const found = this.module.findHeader?.(kind, name, this.module.source.path);
      return [...((found && outlineOf(found.path, found.content))?.declarations.keys() ?? [])];
    });
  }

  private some(
    table: 'declarations' | 'mentions',
    name: string,
    branch: string,
    counts: (mention: Mention) => boolean,
    varies: (mention: Mention) => boolean,
  ): boolean {
    const inOwn = (mention: Mention): boolean =>
      (!branch.startsWith(mention.piece.branch) || varies(mention)) && counts(mention);
    if (this.own[table].get(name)?.some(inOwn)) return true;
    return this.headers.some((header) =>
      header.outline[table]
        .get(name)
        ?.some(
          (mention) => !branch.startsWith(header.branch) || mention.piece.branch !== '' || varies(mention),
        ),
    );
  }

  /** The macros whose bodies have the name, or use a macro that does. */
  private macrosWith(variable: string): string[] {
    let macros = this.macrosByVariable.get(variable);
    if (macros !== undefined) return macros;
    const names = new Set([variable]);
    for (const name of names) {
      for (const { outline } of [{ outline: this.own }, ...this.headers]) {
        for (const { piece } of outline.attributeMentions.get(name) ?? [])
          if (piece.attribute === 'define' && piece.subject !== undefined) names.add(piece.subject);
      }
    }
    this.macrosByVariable.set(variable, (macros = [...names].slice(1)));
    return macros;
  }

  private mentionsIn(piece: Piece): Outline['mentions'] {
    let mentions = this.mentionsByPiece.get(piece);
    if (mentions === undefined)
      this.mentionsByPiece.set(piece, (mentions = new Outline(piece.tokens).mentions));
    return mentions;
  }

  /** Tells whether all could be read. `via` is absent for the module's own includes. */
  private readHeaders(outline: Outline, path: string, via: string | undefined, seen: Set<string>): boolean {
    return outline.includes.every(({ kind, name, branch: inner }) => {
      const found = this.module.findHeader?.(kind, name, path);
      const header = found && outlineOf(found.path, found.content);
      if (found === undefined || header === undefined) return false;
      const branch = via === undefined ? inner : inner === '' ? via : IN_HEADER;
      const key = `${branch}\0${found.path}`;
      if (seen.has(key)) return true;
      this.headers.push({ outline: header, branch });
      return this.readHeaders(header, found.path, branch, seen.add(key));
    });
  }
}

/** Many modules include the same header, and are given the very same content for it. */
function outlineOf(path: string, content: FileContent): Outline | undefined {
  const known = headerOutlines.get(path);
  if (known?.content === content) return known.outline;
  const tokens = tokensIn(decodeSource(content).text);
  const outline = tokens && new Outline(tokens);
  headerOutlines.set(path, { content, outline });
  return outline;
}

/** A macro in a transform's place gives `?`, which is no known one. */
function transformsIn({ attributeMentions: mentions }: Outline): string[] {
  return (mentions.get('parse_transform') ?? []).flatMap(({ at, piece: { attribute, tokens } }) => {
    if (attribute !== 'compile' && attribute !== 'define') return [];
    const name = tokens[tokens.findIndex(({ start }) => start === at) + 2];
    return name !== undefined && isName(name) ? nameOf(name) : '?';
  });
}
