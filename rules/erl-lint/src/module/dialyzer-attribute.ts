import {
  defineRule,
  flattenTerm,
  formatName,
  nameArityOf,
  nearestName,
  show,
  type Attribute,
  type Term,
  type Value,
} from '@erlint/sdk';
import {
  candidates,
  didYouMean,
  undefinedFunction,
  withGuess,
  type UndefinedFunction,
} from '../support/guesses.js';

/** Each option, with the first release that knows it. */
// prettier-ignore
const OPTIONS: Partial<Record<string, number>> = {
  error_handling: 25, extra_return: 25, missing_return: 25, no_behaviours: 25, no_contracts: 25,
  no_extra_return: 25, no_fail_call: 25, no_fun_app: 25, no_improper_lists: 25, no_match: 25,
  no_missing_calls: 25, no_missing_return: 25, no_opaque: 25, no_return: 25, no_undefined_callbacks: 25,
  no_underspecs: 25, no_unused: 25, overspecs: 25, race_conditions: 25, specdiffs: 25, underspecs: 25,
  unknown: 25, unmatched_returns: 25, no_unknown: 26, overlapping_contract: 26, no_opaque_union: 28,
  opaque_union: 28,
};

export default defineRule({
  docs: {
    summary: 'A `-dialyzer` attribute that is malformed, or names an unknown option or function.',
    reason: 'Dialyzer would not do what the attribute asks.',
    bad: `-dialyzer(no_matches).`,
    good: `-dialyzer(no_match).`,
  },
  level: 'error',
  messages: {
    malformed: ({ entry }: { entry: Value }) =>
      `-dialyzer takes Option or {Option, Name/Arity}, not ${show(entry)}`,
    unknownOption: ({ option }: { option: string }) => ({
      text: `Dialyzer has no option ${show(option)} for this place`,
      help: didYouMean(nearestName(option, Object.keys(OPTIONS))),
    }),
    undefinedFunction: (wanted: UndefinedFunction) => `function ${formatName(wanted)} is not defined`,
  },
  compiler: {
    descriptors: {
      malformed: '{bad_dialyzer_attribute,Entry}',
      unknownOption: '{bad_dialyzer_option,Option}',
      undefinedFunction: withGuess('{undefined_function,{Name,Arity}}'),
    },
  },
  create: ({ model, release, report }) => {
    const isKnown = (option: string): boolean => (OPTIONS[option] ?? Infinity) <= release.number;

    function checkPair(attribute: Attribute, option: Term, target: Term): void {
      const wanted = nameArityOf(target);
      if (option.type !== 'atom' || wanted === undefined || wanted.arity < 0) {
        report(attribute, 'malformed', { entry: { type: 'tuple', elements: [option, target] } });
      } else if (option.value !== 'nowarn_function' && !isKnown(option.value)) {
        report(attribute, 'unknownOption', { option: option.value });
      } else if (!model.functions.has(wanted.name, wanted.arity)) {
        report(
          attribute,
          'undefinedFunction',
          ...undefinedFunction(wanted, candidates(model, model.functions)),
        );
      }
    }

    function check(attribute: Attribute, entry: Term): void {
      const [options, targets] = entry.type === 'tuple' && entry.elements.length === 2 ? entry.elements : [];
      if (options !== undefined && targets !== undefined) {
        for (const option of flattenTerm(options)) {
          for (const target of flattenTerm(targets)) checkPair(attribute, option, target);
        }
      } else if (entry.type !== 'atom') {
        report(attribute, 'malformed', { entry });
      } else if (!isKnown(entry.value)) {
        report(attribute, 'unknownOption', { option: entry.value });
      }
    }

    return {
      module() {
        for (const attribute of model.attributes('dialyzer')) {
          for (const entry of flattenTerm(attribute.value)) check(attribute, entry);
        }
      },
    };
  },
});
