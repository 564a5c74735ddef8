import {
  ALLOWED_DEPENDENCIES,
  LENGTH,
  MAX,
  NAMING,
  option,
  orSameAs,
  PATTERNS,
  readCalls,
  readSimplifications,
  SIDES,
  type OptionReader,
  type Options,
} from './options.js';
import { readRegex } from './regex.js';
import { readAtom, readBoolean, readChoice, readCount, readList, readNumber, readOneOf } from './values.js';

export interface ElvisRule {
  /** The rule of ours that makes the check. */
  readonly rule: string;
  /** What earlier versions of Elvis called it. */
  readonly formerly?: readonly string[];
  readonly options?: Readonly<Record<string, OptionReader>>;
  /** Options without which our rule would make another check than Elvis does. */
  readonly preset?: Options;
  /** How much of a file Elvis searches for this rule, if not all of it. */
  readonly searches?: 'forms' | 'bodies';
}

const LIKE_ELVIS = { likeElvis: true };

/** The rules of Elvis 6, by its names. */
export const ELVIS_RULES: Readonly<Record<string, ElvisRule>> = {
  abc_size: {
    rule: 'style/max-abc-size',
    preset: LIKE_ELVIS,
    options: { max_abc_size: option('max', readNumber) },
  },
  always_shortcircuit: { rule: 'obsolete-bool-op', searches: 'forms' },
  atom_naming_convention: {
    rule: 'style/atom-name',
    options: {
      ...NAMING,
      enclosed_atoms: orSameAs('regex', '^[a-z](_?[a-z0-9])*(_SUITE)?$', 'quotedPattern', readRegex),
      forbidden_enclosed_regex: orSameAs('forbidden_regex', undefined, 'quotedForbidden', readRegex),
    },
    searches: 'bodies',
  },
  behaviour_spelling: {
    rule: 'style/behaviour-spelling',
    options: { spelling: option('prefer', readOneOf('behaviour', 'behavior')) },
  },
  code_complexity: { rule: 'style/max-complexity', preset: LIKE_ELVIS, options: { max_complexity: MAX } },
  consistent_ok_error_spec: { rule: 'style/no-lone-ok-tuple', searches: 'forms' },
  consistent_variable_naming: {
    rule: 'style/consistent-variable-name',
    formerly: ['consistent_variable_casing', 'variable_casing'],
    searches: 'forms',
  },
  dont_repeat_yourself: {
    rule: 'style/no-repeated-code',
    options: { min_complexity: option('minSize', readCount) },
  },
  export_used_types: { rule: 'style/export-used-types' },
  expression_can_be_simplified: {
    rule: 'style/no-neutral-operand',
    options: { simplifications: option('operations', readSimplifications) },
    searches: 'forms',
  },
  forbidden_patterns: { rule: 'style/gitignore-forbidden', options: PATTERNS },
  function_naming_convention: { rule: 'style/function-name', options: NAMING },
  generic_type: {
    rule: 'style/top-type',
    formerly: ['consistent_generic_type'],
    options: { preferred_type: option('prefer', readOneOf('term', 'any')) },
    searches: 'forms',
  },
  guard_operators: {
    rule: 'style/guard-operators',
    options: {
      preferred_syntax: option(
        'style',
        readChoice({
          punctuation: 'punctuation',
          words: 'words',
          per_clause: 'per-clause',
          per_expression: 'per-expression',
        }),
      ),
    },
    searches: 'forms',
  },
  macro_definition_parentheses: { rule: 'style/macro-parentheses' },
  macro_naming_convention: { rule: 'style/macro-name', formerly: ['macro_names'], options: NAMING },
  max_anonymous_function_arity: {
    rule: 'style/max-fun-arity',
    options: { max_arity: MAX },
    searches: 'bodies',
  },
  max_anonymous_function_clause_length: {
    rule: 'style/max-fun-clause-length',
    preset: LIKE_ELVIS,
    options: LENGTH,
    searches: 'forms',
  },
  max_anonymous_function_length: {
    rule: 'style/max-fun-length',
    preset: LIKE_ELVIS,
    options: LENGTH,
    searches: 'forms',
  },
  max_function_arity: {
    rule: 'style/max-function-arity',
    options: { max_arity: MAX, non_exported_max_arity: orSameAs('max_arity', 8, 'maxLocal', readCount) },
  },
  max_function_clause_length: {
    rule: 'style/max-function-clause-length',
    preset: LIKE_ELVIS,
    options: LENGTH,
  },
  max_function_length: { rule: 'style/max-function-length', preset: LIKE_ELVIS, options: LENGTH },
  max_line_length: {
    rule: 'style/max-line-length',
    formerly: ['line_length'],
    options: {
      limit: MAX,
      skip_comments: option(
        'skipComments',
        readChoice({ false: 'none', true: 'none', any: 'all', whole_line: 'whole-line' }),
      ),
      no_whitespace_after_limit: option('allowUnbroken', (term) => !readBoolean(term)),
    },
  },
  max_map_type_keys: { rule: 'style/max-map-type-keys', options: { max_keys: MAX } },
  max_module_length: {
    rule: 'style/max-file-length',
    options: { ...LENGTH, count_docs: option('countDocs', readBoolean) },
  },
  max_record_fields: { rule: 'style/max-record-fields', options: { max_fields: MAX } },
  module_naming_convention: { rule: 'style/module-name', options: NAMING },
  ms_transform_included: { rule: 'bugs/missing-ms-transform' },
  no_author: { rule: 'style/no-author' },
  no_behavior_info: { rule: 'style/no-behaviour-info' },
  no_block_expressions: { rule: 'style/no-block' },
  no_boolean_in_comparison: { rule: 'style/no-boolean-comparison', searches: 'forms' },
  no_branch_deps: {
    rule: 'style/no-branch-dependency',
    formerly: ['no_deps_master_rebar', 'no_deps_master_erlang_mk'],
    options: { ignore: ALLOWED_DEPENDENCIES },
  },
  no_call: {
    rule: 'restricted-calls',
    options: { no_call_functions: option('calls', (term) => readCalls(term).map((match) => ({ match }))) },
  },
  no_catch_expressions: {
    rule: 'deprecated-catch',
    searches: 'bodies',
  },
  no_common_caveats_call: {
    rule: 'style/no-caveat-call',
    options: { caveat_functions: option('calls', readCalls) },
    searches: 'bodies',
  },
  no_debug_call: {
    rule: 'style/no-debug-call',
    options: { debug_functions: option('calls', readCalls) },
    searches: 'bodies',
  },
  no_deep_nesting: {
    rule: 'style/max-nesting',
    searches: 'bodies',
    formerly: ['nesting_level'],
    options: { level: MAX },
  },
  no_dollar_space: { rule: 'style/no-dollar-space', searches: 'forms' },
  no_god_modules: { rule: 'style/max-exports', formerly: ['god_modules'], options: { limit: MAX } },
  no_if_expression: { rule: 'style/no-if', searches: 'bodies' },
  no_import: { rule: 'style/no-import' },
  no_includes: { rule: 'style/no-include-in-header', formerly: ['no_nested_hrls'] },
  no_init_lists: {
    rule: 'style/no-init-list',
    options: { behaviours: option('behaviours', readList(readAtom)) },
  },
  no_invalid_dynamic_calls: {
    rule: 'style/no-dynamic-call',
    formerly: ['invalid_dynamic_call'],
    searches: 'forms',
  },
  no_macros: {
    rule: 'style/no-macros',
    options: { allow: option('allow', readList(readAtom)) },
    searches: 'bodies',
  },
  no_match_in_condition: { rule: 'style/no-match-in-case', searches: 'bodies' },
  no_nested_try_catch: { rule: 'style/no-nested-try', searches: 'bodies' },
  no_operation_on_same_value: {
    rule: 'bugs/same-operands',
    options: { operations: option('operators', readList(readAtom)) },
    searches: 'forms',
  },
  no_receive_without_timeout: { rule: 'style/receive-timeout', searches: 'bodies' },
  no_redundant_blank_lines: { rule: 'style/max-blank-lines', options: { max_lines: MAX } },
  no_single_clause_case: { rule: 'style/no-single-clause-case', searches: 'bodies' },
  no_single_match_maybe: { rule: 'style/no-single-expression-maybe', searches: 'bodies' },
  no_space: { rule: 'style/no-space', options: { rules: SIDES } },
  no_space_after_pound: { rule: 'style/no-space-after-hash' },
  no_spec_with_records: { rule: 'style/no-record-in-spec', searches: 'forms' },
  no_specs: { rule: 'style/no-spec-in-header' },
  no_tabs: { rule: 'style/no-tabs' },
  no_throw: { rule: 'style/no-throw', searches: 'bodies' },
  no_trailing_whitespace: {
    rule: 'style/no-trailing-whitespace',
    options: { ignore_empty_lines: option('allowBlankLines', readBoolean) },
  },
  no_types: { rule: 'style/no-type-in-header', searches: 'forms' },
  no_used_ignored_variables: {
    rule: 'style/no-used-underscore-variable',
    formerly: ['used_ignored_variable'],
    searches: 'bodies',
  },
  numeric_format: {
    rule: 'style/number-format',
    options: {
      regex: option('pattern', readRegex),
      int_regex: orSameAs('regex', undefined, 'integerPattern', readRegex),
      float_regex: orSameAs('regex', undefined, 'floatPattern', readRegex),
    },
    searches: 'bodies',
  },
  operator_spaces: { rule: 'style/operator-spaces', options: { rules: SIDES }, searches: 'bodies' },
  param_pattern_matching: {
    rule: 'style/parameter-match-side',
    options: { side: option('side', readOneOf('left', 'right')) },
    searches: 'forms',
  },
  prefer_include: { rule: 'style/prefer-include' },
  prefer_robot_butt: {
    rule: 'perf/length-comparison',
    options: { max_small_list_size: option('maxLength', readCount) },
    searches: 'forms',
  },
  prefer_sigils: { rule: 'style/prefer-sigil', searches: 'forms' },
  prefer_strict_generators: { rule: 'style/prefer-strict-generator', searches: 'forms' },
  prefer_unquoted_atoms: { rule: 'style/prefer-unquoted-atom', searches: 'forms' },
  private_data_types: {
    rule: 'style/prefer-opaque-type',
    options: { apply_to: option('kinds', readList(readOneOf('record', 'map', 'tuple'))) },
  },
  protocol_for_deps: {
    rule: 'style/dependency-url',
    formerly: ['protocol_for_deps_rebar'],
    options: { ignore: ALLOWED_DEPENDENCIES, regex: option('pattern', readRegex) },
  },
  required_patterns: { rule: 'style/gitignore-required', options: PATTERNS },
  simplify_anonymous_functions: { rule: 'style/prefer-fun-reference', searches: 'forms' },
  state_record_and_type: { rule: 'style/state-record' },
  strict_term_equivalence: { rule: 'style/prefer-exact-equality', searches: 'forms' },
  variable_naming_convention: { rule: 'style/variable-name', options: NAMING, searches: 'forms' },
};

/** Rules of earlier versions that have no successor. */
export const DROPPED_RULES: readonly string[] = [
  'macro_module_names',
  'no_successive_maps',
  'old_configuration_format',
  'protocol_for_deps_erlang_mk',
  'git_for_deps_erlang_mk',
  'git_for_deps_rebar',
];

/** Elvis's name for each of our rules that it has too. */
export const ELVIS_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries(ELVIS_RULES).map(([name, { rule }]) => [rule, name]),
);
