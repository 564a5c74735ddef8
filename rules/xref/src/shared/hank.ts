// rebar3_hank's ways to ignore a finding: `-hank` in the file, and `ignore` in rebar.config.
import { isAtom, valueOfOption } from '@erlint/sdk';
import type { MacroDefinition, Model, ProjectIndex, Term } from '@erlint/sdk';
import { fileNameOf, wildcardBeside } from './paths.js';

export type HankRule =
  | 'single_use_hrl_attrs'
  | 'single_use_hrls'
  | 'unnecessary_function_arguments'
  | 'unused_callbacks'
  | 'unused_configuration_options'
  | 'unused_hrls'
  | 'unused_macros'
  | 'unused_record_fields';

/** What a finding is about, from the general to the particular, such as a function, its arity and a parameter. */
export type Item = readonly (string | number)[];

/** Whether findings on an item of a file are to be left out. */
export type Waiver = (file: string, item?: Item) => boolean;

/** By `-hank ignore`, `-hank([Rule])` and `-hank([{Rule, Items}])`, in the module or in a header of it. */
export function waivedInSource(model: Model, rule: HankRule): Waiver {
  const attributes = model.attributes('hank');
  return (file, item = []) =>
    attributes.some(({ source, value }) => source.path === file && attributeCovers(value, rule, item));
}

/** By `Glob`, `{Glob, Rules}` and `{Glob, Rules, Items}`. */
export function waivedInConfig(project: ProjectIndex, rule: HankRule): Waiver {
  const entries = project.termFiles
    .filter(({ file }) => fileNameOf(file) === 'rebar.config')
    .flatMap(({ file, keys }) => {
      const settings = keys.find(({ name }) => name === 'hank')?.keys;
      return oneOrMore(settings?.find(({ name }) => name === 'ignore')?.value).flatMap((entry) => {
        const [glob, rules, items] = entry.type === 'tuple' ? entry.elements : [entry];
        const isForRule = !rules || oneOrMore(rules).some((name) => isAtom(name, rule, 'all'));
        return glob?.type === 'string' && isForRule
          ? [{ covers: wildcardBeside(file, glob.value), items }]
          : [];
      });
    });
  return (file, item = []) => entries.some(({ covers, items }) => covers(file) && itemsCover(items, item));
}

/** As hank names a macro: `none` stands for the arity of one without parentheses. */
export function macroItem({ name, parameters }: MacroDefinition): Item {
  return [name, parameters?.length ?? 'none'];
}

function attributeCovers(value: Term, rule: HankRule, item: Item): boolean {
  return oneOrMore(value).some((entry) => {
    const items = valueOfOption(entry, rule);
    return isAtom(entry, 'ignore', rule) || (items !== undefined && itemsCover(items, item));
  });
}

function itemsCover(items: Term | undefined, item: Item): boolean {
  if (items === undefined || isAtom(items, 'all')) return true;
  return oneOrMore(items).some((given) => {
    const parts = given.type === 'tuple' ? given.elements : [given];
    return parts.every((part, index) => 'value' in part && String(part.value) === String(item[index]));
  });
}

function oneOrMore(term: Term | undefined): readonly Term[] {
  if (term === undefined) return [];
  return term.type === 'list' ? term.elements : [term];
}
