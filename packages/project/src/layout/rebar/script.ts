import { atom, ParseError, tokenize, type Term, type Token } from '@erlint/syntax';
import type { Files } from '../../files/files.js';
import { lazy } from '../../memo.js';
import { readTerm } from '../../options/consult.js';
import { nameOf } from '../../options/proplists.js';

const ABOUT_OPTIONS =
  /^(erl_opts|defines|overrides|(eunit|ct)_compile_opts|d|platform_define|warnings_as_errors|nowarn_\w+)$/;
/** Through these a script takes in code or settings that are not in its text. */
const READS_MORE = /^(consult|script|eval|path_(consult|script|eval)|load_(abs|binary|file)|add_path[az]?)$/;
/** A function of any other module may make anything of the configuration. */
const PLAIN_MODULES = new Set(
  `application binary code dict erlang file filelib filename io io_lib lists maps orddict ordsets os proplists re sets string
   unicode rebar_api rebar_log rebar_utils error exit throw`.split(/\s+/),
);
const MAX_LITERAL_TOKENS = 500;

/** What the text of a rebar.config.script shows. The script is a program, and is never run. */
export class Script {
  private readonly tokens: readonly Token[];
  private readonly atoms: readonly string[];
  /** Whether it may do anything at all. */
  private readonly isOpaque: boolean;

  private constructor(
    readonly path: string,
    private readonly text: string,
  ) {
    const tokens = tokensOf(text);
    this.tokens = tokens ?? [];
    this.atoms = [
      ...new Set(this.tokens.flatMap(({ kind, text }) => (kind === 'atom' ? text.replaceAll("'", '') : []))),
    ];
    const callsElsewhere = this.tokens.some(
      ({ kind, text }, index, all) =>
        kind === 'atom' && all[index + 1]?.text === ':' && !PLAIN_MODULES.has(text),
    );
    this.isOpaque = tokens === undefined || callsElsewhere || this.mentions(READS_MORE);
  }

  static at(files: Files, path: string): Script | undefined {
    const text = files.readText(path);
    return text === undefined ? undefined : new Script(path, text);
  }

  get mayChangeOptions(): boolean {
    return this.isOpaque || this.mentions(ABOUT_OPTIONS) || this.text.includes('ERL_COMPILER_OPTIONS');
  }

  get mayAddDependencies(): boolean {
    return this.isOpaque || this.mentions(/^(deps|lib_dirs)$/);
  }

  mentions(name: RegExp): boolean {
    return this.atoms.some((one) => name.test(one));
  }

  strings(): string[] {
    return this.tokens.flatMap(({ kind, text }) => (kind === 'string' ? (nameOf(readTerm(text)) ?? []) : []));
  }

  /** The options that it spells out, whether or not it goes on to use them. */
  readonly options = lazy((): Term[] => {
    const names = this.atoms.filter((name) => /^(nowarn_\w+|export_all)$/.test(name));
    return [...names.map(atom), ...this.tuples('i', 'feature', 'parse_transform')];
  });

  /** The literal tuples with one of these tags. */
  tuples(...tags: readonly string[]): Term[] {
    if (!tags.some((tag) => this.atoms.includes(tag))) return [];
    return this.tokens.flatMap((open, index) => {
      if (open.text !== '{' || !tags.includes(this.tokens[index + 1]?.text ?? '')) return [];
      let depth = 0;
      const close = this.tokens
        .slice(index, index + MAX_LITERAL_TOKENS)
        .find(({ text }) => (depth += Number(text === '{') - Number(text === '}')) === 0);
      return (close && readTerm(this.text.slice(open.start, close.end))) ?? [];
    });
  }
}

function tokensOf(text: string): Token[] | undefined {
  try {
    return tokenize(text);
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}
