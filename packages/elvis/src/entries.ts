import { isAtom, quoteAtom, type Term } from '@erlint/syntax';
import type { Options } from './options.js';
import { DROPPED_RULES, ELVIS_RULES, type ElvisRule } from './rules.js';
import {
  expected,
  Mistake,
  readAtom,
  readFunction,
  readList,
  readMap,
  readTerms,
  unknownName,
  type Entry,
} from './values.js';

/** One of Elvis's rules as a group or a module sets it, in our terms. */
export interface RuleEntry {
  readonly rule: string;
  readonly isOn: boolean;
  readonly options: Options;
  /** Modules, and functions as `name/arity`. `*` stands for any. */
  readonly ignored: readonly { readonly module: string; readonly function: string }[];
}

/** What the user should hear about a term. */
export interface Remark {
  readonly term: Term;
  readonly message: string;
}

export const WHOLE_MODULE = '*/*';

/** Rules have moved between these, so any is right for any rule. */
const NAMESPACES = ['elvis_style', 'elvis_text_style', 'elvis_project', 'elvis_gitignore'];

const BY_ANY_NAME = new Map(
  Object.entries(ELVIS_RULES).flatMap(([name, rule]) =>
    [name, ...(rule.formerly ?? [])].map((each) => [each, rule]),
  ),
);

/** Reads lists of rules, and gathers what is wrong with them. */
export class EntryReader {
  readonly mistakes: Remark[] = [];
  /** Of what is passed over, one for each message. */
  readonly notices = new Map<string, Remark>();
  /** Before version 5, Elvis passed over an option that it did not know. */
  toleratesUnknownOptions = false;

  /** Goes on past a mistake, so that one run shows them all. */
  attempt<Value>(read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      this.mistakes.push(error);
      return undefined;
    }
  }

  notice(term: Term, message: string): void {
    if (!this.notices.has(message)) this.notices.set(message, { term, message });
  }

  entriesOf(list: Term): RuleEntry[] {
    return (this.attempt(() => readTerms(list)) ?? []).flatMap(
      (term) => this.attempt(() => this.#entryOf(term)) ?? [],
    );
  }

  #entryOf(term: Term): RuleEntry | undefined {
    const [first, second, setting, extra] = term.type === 'tuple' ? term.elements : [];
    if (!first || !second || extra) expected('{Namespace, Rule} or {Namespace, Rule, Options}', term);
    const [namespace, name] = [readAtom(first), readAtom(second)];
    const isDisabled = isAtom(setting, 'disable');
    if (!NAMESPACES.includes(namespace)) {
      const named = `${quoteAtom(namespace)}:${quoteAtom(name)}`;
      this.notice(term, `${named} is not checked: erlint cannot run a rule written in Erlang`);
      return undefined;
    }
    if (DROPPED_RULES.includes(name)) {
      this.notice(term, `${name} is not checked: Elvis no longer has that rule`);
      return undefined;
    }
    const rule = BY_ANY_NAME.get(name);
    if (!rule) throw new Mistake(second, unknownName('rule', name, Object.keys(ELVIS_RULES)));
    if (isDisabled) return { ...entryFor(rule), isOn: false };
    if (setting && setting.type !== 'map') expected('a map of options, or disable', setting);
    return this.#withOptions(rule, setting ? readMap(setting) : []);
  }

  #withOptions(rule: ElvisRule, all: readonly Entry[]): RuleEntry {
    const readers = new Map(Object.entries(rule.options ?? {}));
    const set = all.filter(({ value }) => !isAtom(value, 'undefined'));
    const given = new Map(set.map(({ name, value }) => [name, value]));
    const options: Options = {};
    const ignored: RuleEntry['ignored'][number][] = [];
    for (const { name, key, value } of set) {
      const read = readers.get(name);
      if (read)
        Object.assign(
          options,
          this.attempt(() => read(value, given)),
        );
      else if (name === 'ignore' || name === 'ignore_functions')
        ignored.push(...(this.attempt(() => readIgnored(value)) ?? []));
      else {
        const message = unknownName('option', name, [...readers.keys(), 'ignore']);
        if (this.toleratesUnknownOptions) this.notice(key, message);
        else this.mistakes.push({ term: key, message });
      }
    }
    return entryFor(rule, options, ignored);
  }
}

const readIgnored = readList((term) => {
  const [module, name, arity] = readFunction(term);
  return { module, function: `${name}/${arity}` };
});

export function entryFor(
  { rule, preset }: ElvisRule,
  given: Options = {},
  ignored: RuleEntry['ignored'] = [],
): RuleEntry {
  const options = Object.fromEntries(
    Object.entries({ ...preset, ...given }).filter(([, value]) => value !== undefined),
  );
  // Ours has no default for its list of calls, where Elvis has an empty one.
  return { rule, isOn: rule !== 'restricted-calls' || 'calls' in options, options, ignored };
}
