import type { ConfiguredRule } from '../engine/job.js';

/** What a file holds. It decides which views there are of it. */
export type FileKind = 'module' | 'header' | 'terms' | 'text';

const TERM_FILE = /(?:\.(?:app|appup|config)(?:\.src)?|\.rel|\.terms|\.eterm|\brebar\.lock)$/;
const PROJECT_TERM_FILE =
  /(?:^|[\\/])(?:rebar\.config|[^\\/]*\.app\.src|(?:[^\\/]*[._-])?sys\.config(?:\.src)?)$/;
/** `${VAR}`, `{{name}}`, `%VSN%`, `@VERSION@` and leex's `##code`. */
const PLACEHOLDER = /\$\{\w|\{\{[ #^]?[\w.]+ ?\}\}|%[A-Z_]+%|@[A-Za-z_]+@|^##\w/m;
const STRING_OR_COMMENT_LINE = /"[^"\n]*"|^[ \t]*%[% ].*/gm;

/** A file that neither its name nor a rule says anything of is taken for a module, as an escript can have any name. */
export function kindOfFile(path: string, rules: readonly ConfiguredRule[]): FileKind {
  if (/\.(?:erl|escript)$/.test(path)) return 'module';
  if (path.endsWith('.hrl')) return 'header';
  if (TERM_FILE.test(path)) return 'terms';
  const readers = rules.filter(({ rule, namesFile }) => rule.reads !== 'written' && namesFile?.(path));
  if (readers.length === 0) return 'module';
  return readers.some(({ rule }) => rule.reads === 'terms') ? 'terms' : 'text';
}

/** Whether this is one of the files of terms that every project has, and that are checked with no rule asking. */
export function isProjectTermFile(path: string): boolean {
  return PROJECT_TERM_FILE.test(path);
}

/** A glob of a rule's `files`, for absolute paths. */
export function atAnyDepth(glob: string): string {
  return `**/${glob.replace(/^\.?\//, '')}`;
}

export function readsFile({ rule, namesFile }: ConfiguredRule, path: string, kind: FileKind): boolean {
  const isCode = kind === 'module' || kind === 'header';
  const isNamed = rule.files && (namesFile?.(path) ?? false);
  switch (rule.reads ?? 'expanded') {
    case 'expanded':
      return kind === 'module';
    case 'written':
      return isCode && (isNamed ?? true);
    case 'terms':
      return kind === 'terms' && (isNamed ?? isProjectTermFile(path));
    case 'text':
      return isNamed ?? isCode;
  }
}

/** Whether the build fills something in before the text is read, so that it need not parse as it stands. */
export function isTemplate(text: string): boolean {
  return PLACEHOLDER.test(text.replaceAll(STRING_OR_COMMENT_LINE, ''));
}
