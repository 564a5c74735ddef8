import { parseStrings } from '../parser/literals.js';
import { Parser } from '../parser/parser.js';
import type { StandInPlace, StandIns } from '../parser/stand-ins.js';
import { splitArguments } from '../preprocessor/arguments.js';
import { syntaxOf } from '../releases.js';
import { Kind } from '../scanner/kinds.js';
import type { TokenList } from '../scanner/token-list.js';
import type { Source, Span } from '../source.js';
import { collectTokens } from '../text/written-tokens.js';
import type { MacroUseNode, Raw, WrittenExpression, WrittenNode } from '../tree/as-written.js';
import { forEachChild } from '../tree/children.js';
import type { Token } from '../written.js';
import { fold, type Folded, type MacroBody } from './fold.js';
import { parseFragment } from './fragments.js';

/** What the forms of a file have in common. */
export interface FileFacts {
  readonly source: Source;
  readonly parentheses: Map<WrittenNode, Span>;
  /** By macro, as far as the file has told. Any other owns the parentheses after it. */
  readonly takesArguments: ReadonlyMap<string, boolean>;
}

/** A parser for one form or one macro's body, and the productions that it lacks for macros. */
export class MacroSyntax implements StandIns {
  readonly parser: Parser;
  private readonly folded: Folded;
  /** By token. Each is parsed once, however many grammars are tried around it. */
  private readonly uses = new Map<number, { readonly node: MacroUseNode; readonly next: number }>();

  constructor(
    private readonly written: TokenList,
    private readonly file: FileFacts,
    body?: MacroBody,
  ) {
    this.folded = fold(written, body);
    this.parser = new Parser(this.folded.tokens, file.source, syntaxOf());
    this.parser.standIns = this;
  }

  get hasUses(): boolean {
    return this.folded.standIns.size > 0;
  }

  has(token: number): boolean {
    return this.folded.standIns.has(token);
  }

  ownsParentheses(token: number): boolean {
    const text = this.parser.tokens.text(token);
    return isUse(text) && this.file.takesArguments.get(text.slice(1)) !== false;
  }

  read(place: StandInPlace): WrittenNode {
    if (place !== 'expression') return this.readOne(place);
    const first = this.parser.index;
    return this.concatenate(first, this.readOne(place));
  }

  concatenate(first: number, head: WrittenNode): WrittenNode {
    const { parser } = this;
    const parts = [head];
    while (parser.is(Kind.String) || this.has(parser.index)) {
      parts.push(parser.is(Kind.String) ? parseStrings(parser, false) : this.readOne('expression'));
    }
    if (parts.length === 1) return head;
    // Outside a type, `readOne` gives expressions alone.
    return { type: 'concatenation', ...parser.locate(first), parts: parts as WrittenExpression[] };
  }

  nameOf(node: WrittenNode): string | undefined {
    return node.type === 'macroUse' ? `?${node.name}` : undefined;
  }

  noteParentheses(node: WrittenNode, { source, start, end }: Span): void {
    this.file.parentheses.set(node, { source, start, end });
  }

  /** The form, if it is `?MACRO(…).` and no more. */
  loneUse(): MacroUseNode | undefined {
    const { parser } = this;
    if (!this.has(0) || !isUse(parser.tokens.text(0))) return undefined;
    return parser.attempt(() => {
      const use = this.readUse('expression');
      return parser.is(Kind.Dot) ? use : undefined;
    });
  }

  body(): readonly WrittenNode[] {
    const end = this.parser.tokens.length - 1;
    if (end === 0) return [];
    const nodes = parseFragment(this.parser, end, false) ?? [this.raw(0, end)];
    const place = nextOf(this.folded.standIns);
    return nodes.map((node) => this.withAllUses(node, place));
  }

  rawForm(): Raw {
    return this.withAllUses(this.raw(0, this.parser.tokens.length));
  }

  /** Gives each use that the grammar took for a name, or not at all, to the innermost node around it. */
  withAllUses<Root extends WrittenNode>(root: Root, waiting = nextOf(this.folded.standIns)): Root {
    const { tokens } = this.parser;
    const nextStart = (): number => (waiting.token === undefined ? Infinity : tokens.start(waiting.token));
    const visit = (node: WrittenNode): void => {
      if (nextStart() >= node.end) return;
      if (node.type === 'macroUse') waiting.pass();
      const macros: MacroUseNode[] = [];
      const takeBefore = (offset: number): void => {
        while (waiting.token !== undefined && nextStart() < offset) {
          const use = this.looseUse(waiting.token, node.type === 'raw');
          if (use) visit(use);
          else waiting.pass();
          if (use) macros.push(use);
        }
      };
      forEachChild(node, (child) => {
        takeBefore(child.start);
        visit(child);
      });
      takeBefore(node.end);
      if (macros.length > 0) Object.assign(node, { macros });
    };
    visit(root);
    return root;
  }

  private looseUse(token: number, withArguments: boolean): MacroUseNode | undefined {
    if (!isUse(this.parser.tokens.text(token))) return undefined;
    this.parser.rewind(token);
    return this.readUse(withArguments ? 'expression' : 'name');
  }

  private readOne(place: StandInPlace): WrittenNode {
    const { parser } = this;
    const text = parser.tokens.text(parser.index);
    if (isUse(text)) return this.readUse(place);
    const { source, start, end, at, macro } = parser.locate(parser.next());
    if (text.startsWith('??'))
      return { type: 'stringified', source, start, end, at, macro, name: text.slice(2) };
    return { type: place === 'type' ? 'typeVar' : 'var', source, start, end, at, macro, name: text };
  }

  private readUse(place: StandInPlace): MacroUseNode {
    const { parser } = this;
    const known = place === 'name' ? undefined : this.uses.get(parser.index);
    if (known) {
      parser.rewind(known.next);
      return known.node;
    }
    const first = parser.next();
    const hasArguments = place !== 'name' && parser.is(Kind.OpenParen) && this.ownsParentheses(first);
    const args = hasArguments ? this.readArguments(place === 'type') : undefined;
    const { source, start, end, at, macro } = parser.locate(first);
    const name = parser.tokens.text(first).slice(1);
    const node: MacroUseNode = { type: 'macroUse', source, start, end, at, macro, name, args };
    if (args) this.uses.set(first, { node, next: parser.index });
    return node;
  }

  /** The preprocessor's own rule says where each ends, whatever is in it. */
  private readArguments(inType: boolean): WrittenNode[] | undefined {
    const { parser } = this;
    const open = parser.index;
    const ends = splitArguments((distance) => parser.tokens.kind(open + distance), parser.syntax);
    if (!ends) return undefined;
    parser.descend();
    const args = ends.map((end, index) =>
      this.readArgument(open + (ends[index - 1] ?? 0) + 1, open + end, inType),
    );
    parser.ascend();
    parser.rewind(open + (ends.at(-1) ?? 1) + 1);
    return args;
  }

  private readArgument(first: number, end: number, inType: boolean): WrittenNode {
    const { parser } = this;
    const { tokens } = parser;
    const after = tokens.kind(end);
    tokens.replace(end, Kind.Dot, undefined);
    parser.rewind(first);
    const [node, another] = parseFragment(parser, end, inType) ?? [];
    tokens.replace(end, after, undefined);
    return node && !another ? node : this.raw(first, end);
  }

  private raw(first: number, end: number): Raw {
    const { origins } = this.folded;
    return rawNode(this.written, origins?.[first] ?? first, origins?.[end] ?? end, this.file.source);
  }
}

export function rawNode(written: TokenList, first: number, last: number, source: Source): Raw {
  const tokens: Token[] = [];
  collectTokens(written, source, tokens, first, last);
  const start = written.start(first);
  return {
    type: 'raw',
    source,
    start,
    end: tokens.at(-1)?.end ?? start,
    at: start,
    macro: undefined,
    tokens,
  };
}

function isUse(standIn: string): boolean {
  return standIn.startsWith('?') && !standIn.startsWith('??');
}

/** A cursor over tokens' indexes. */
function nextOf(indexes: ReadonlySet<number>): { token: number | undefined; pass(): void } {
  const rest = indexes.values();
  return {
    token: rest.next().value,
    pass() {
      this.token = rest.next().value;
    },
  };
}
