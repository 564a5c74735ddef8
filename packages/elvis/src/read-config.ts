import { list, type Term } from '@erlint/syntax';
import { entryFor, EntryReader, type Remark, type RuleEntry } from './entries.js';
import { readRegex } from './regex.js';
import { ELVIS_RULES } from './rules.js';
import { DROPPED_RULESETS, RULESETS } from './rulesets.js';
import { TermLines, type LineRemark } from './term-lines.js';
import {
  expected,
  Mistake,
  pairOf,
  readAtom,
  readBoolean,
  readFunction,
  readList,
  readMap,
  readOneOf,
  readTerms,
  readText,
  unknownName,
  type Entry,
  type Reader,
} from './values.js';

/** Some files, and the rules for them. */
export interface Group {
  readonly line: number | undefined;
  /** As `filelib:wildcard` reads them. */
  readonly globs: readonly string[];
  readonly mayBeEmpty: boolean;
  readonly ignoredModules: readonly string[];
  /** Regular expressions. */
  readonly ignoredPaths: readonly string[];
  /** Those that are on. */
  readonly rules: readonly RuleEntry[];
}

export interface ElvisConfig {
  readonly groups: readonly Group[];
  readonly failsOnFindings: boolean;
  readonly isParsable: boolean;
  readonly isSilent: boolean;
  readonly mistakes: readonly LineRemark[];
  readonly notices: readonly LineRemark[];
}

const TOP_KEYS = [
  'config',
  'rulesets',
  'output_format',
  'verbose',
  'no_output',
  'parallel',
  'warnings_as_errors',
];
const GROUP_KEYS = [
  'files',
  'dirs',
  'src_dirs',
  'include_dirs',
  'filter',
  'ignore',
  'allow_no_files',
  'ruleset',
  'rules',
];

/** Reads an `elvis.config` or a `rebar.config`, of any version of Elvis. Nothing if the file says nothing of Elvis. */
export function readElvisConfig(text: string, isRebarConfig: boolean): ElvisConfig | undefined {
  const file = new TermLines(text);
  const reader = new ConfigReader();
  const root = isRebarConfig ? valueOf(file.terms, 'elvis') : file.terms[0];
  const isEmpty = root === undefined || (root.type === 'list' && root.elements.length === 0);
  if (isEmpty && file.syntaxErrors.length === 0) return undefined;
  const groups = root && file.syntaxErrors.length === 0 ? reader.attempt(() => reader.groupsOf(root)) : [];
  const second = isRebarConfig ? undefined : file.terms[1];
  if (second) reader.mistakes.push({ term: second, message: 'expected the file to end after one list' });

  const failsOnFindings = reader.setting('warnings_as_errors', readBoolean) ?? true;
  const isParsable = reader.setting('output_format', readOneOf('colors', 'plain', 'parsable')) === 'parsable';
  const isSilent = reader.setting('no_output', readBoolean) ?? false;
  const withLine = ({ term, message }: Remark): LineRemark => ({ line: file.lineOf(term), message });
  return {
    groups: (groups ?? []).map(({ term, ...group }) => ({ ...group, line: file.lineOf(term) })),
    failsOnFindings,
    isParsable,
    isSilent,
    mistakes: [...file.syntaxErrors, ...reader.mistakes.map(withLine)],
    notices: [...reader.notices.values()].map(withLine),
  };
}

type GroupAt = Omit<Group, 'line'> & { readonly term: Term };

class ConfigReader extends EntryReader {
  #settings = new Map<string, Term>();
  readonly #rulesets = new Map<string, readonly RuleEntry[]>(
    [...RULESETS].map(([name, rules]) => [
      name,
      rules.flatMap((rule) => ELVIS_RULES[rule] ?? []).map((rule) => entryFor(rule)),
    ]),
  );

  setting<Value>(name: string, read: Reader<Value>): Value | undefined {
    const term = this.#settings.get(name);
    return term && this.attempt(() => read(term));
  }

  groupsOf(root: Term): GroupAt[] {
    const outer = readTerms(root);
    const wrapped = valueOf(outer, 'elvis') ?? valueOf(outer, 'elvis_core');
    const terms = wrapped ? readTerms(wrapped) : outer;
    // For rebar3_lint, the list held the groups themselves.
    const isBare = terms[0]?.type === 'map';
    this.toleratesUnknownOptions = wrapped !== undefined || isBare;
    if (!isBare)
      this.#settings = this.#known(
        terms.map((term) => pairOf(term) ?? expected('{Key, Value}', term)),
        TOP_KEYS,
      );

    for (const { name, key, value } of this.setting('rulesets', readMap) ?? []) {
      if (RULESETS.has(name)) this.mistakes.push({ term: key, message: `${name} is a built-in ruleset` });
      else this.#rulesets.set(name, this.entriesOf(value));
    }
    const config = isBare ? list(terms) : this.#settings.get('config');
    const groups = config && (config.type === 'map' ? [config] : readTerms(config));
    if (!groups?.length)
      throw new Mistake(config ?? root, 'expected {config, [...]} with at least one group of files');
    return groups.flatMap((term) => this.attempt(() => this.#groupOf(term)) ?? []);
  }

  #known(entries: readonly Entry[], names: readonly string[]): Map<string, Term> {
    for (const { name, key } of entries) {
      if (!names.includes(name)) this.mistakes.push({ term: key, message: unknownName('key', name, names) });
    }
    return new Map(entries.map(({ name, value }) => [name, value]));
  }

  #groupOf(term: Term): GroupAt {
    const keys = this.#known(readMap(term), GROUP_KEYS);
    const get = <Value>(name: string, read: Reader<Value>): Value | undefined => {
      const value = keys.get(name);
      return value && read(value);
    };
    if (!keys.has('ruleset') && !keys.has('rules'))
      throw new Mistake(term, 'this group needs a ruleset or rules');
    const entries = [
      ...(get('ruleset', (name) => this.#ruleset(name)) ?? []),
      ...(get('rules', (rules) => this.entriesOf(rules)) ?? []),
    ];

    const filter = get('filter', readText) ?? '*.erl';
    const folders = get('dirs', readList(readText)) ?? get('src_dirs', readList(readText));
    const globs = get('files', readList(readText)) ?? folders?.map((folder) => `${folder}/${filter}`);
    if (!globs) throw new Mistake(term, 'this group needs files, or dirs and a filter');
    for (const glob of globs.filter((each) => /^(\.\.)?\//.test(each)))
      this.notice(term, `${glob} is not checked: a glob has to start from the project's folder`);
    const ignored = get('ignore', readTerms) ?? [];
    const namesModule = ({ type }: Term): boolean => type === 'atom' || type === 'tuple';
    return {
      term,
      globs,
      mayBeEmpty: get('allow_no_files', readBoolean) ?? !keys.has('files'),
      ignoredModules: ignored.filter(({ type }) => type === 'atom').map(readAtom),
      ignoredPaths: ignored.filter((each) => !namesModule(each)).map(readRegex),
      rules: [...new Map(entries.map((entry) => [entry.rule, entry])).values()]
        .filter(({ isOn }) => isOn)
        .map((entry) => withIgnored(entry, ignored)),
    };
  }

  #ruleset(term: Term): readonly RuleEntry[] {
    const name = readAtom(term);
    const rules = this.#rulesets.get(name);
    if (rules) return rules;
    if (DROPPED_RULESETS.includes(name))
      this.notice(term, `${name} is not checked: Elvis no longer has that ruleset`);
    else this.mistakes.push({ term, message: unknownName('ruleset', name, this.#rulesets.keys()) });
    return [];
  }
}

/** Functions that a group ignores are ignored by each of its rules. */
function withIgnored(entry: RuleEntry, ofGroup: readonly Term[]): RuleEntry {
  const functions = ofGroup.filter(({ type }) => type === 'tuple').map(readFunction);
  return {
    ...entry,
    ignored: [
      ...entry.ignored,
      ...functions.map(([module, name, arity]) => ({ module, function: `${name}/${arity}` })),
    ],
  };
}

function valueOf(terms: readonly Term[], key: string): Term | undefined {
  return terms.map(pairOf).find((pair) => pair?.name === key)?.value;
}
