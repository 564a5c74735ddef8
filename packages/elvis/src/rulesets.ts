function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

function without(rules: readonly string[], leftOut: readonly string[]): string[] {
  return rules.filter((rule) => !leftOut.includes(rule));
}

const USUAL = words(`
  atom_naming_convention behaviour_spelling consistent_variable_naming dont_repeat_yourself
  export_used_types expression_can_be_simplified function_naming_convention guard_operators
  macro_naming_convention max_anonymous_function_arity max_function_arity max_line_length
  module_naming_convention no_author no_behavior_info no_block_expressions no_boolean_in_comparison
  no_catch_expressions no_debug_call no_deep_nesting no_dollar_space no_god_modules no_if_expression
  no_import no_invalid_dynamic_calls no_match_in_condition no_nested_try_catch no_operation_on_same_value
  no_receive_without_timeout no_single_clause_case no_single_match_maybe no_space no_space_after_pound
  no_spec_with_records no_tabs no_throw no_trailing_whitespace no_used_ignored_variables numeric_format
  operator_spaces param_pattern_matching prefer_robot_butt private_data_types simplify_anonymous_functions
  variable_naming_convention
`);

const STRICTER = words(`
  abc_size always_shortcircuit code_complexity consistent_ok_error_spec generic_type
  macro_definition_parentheses max_anonymous_function_clause_length max_anonymous_function_length
  max_function_clause_length max_function_length max_map_type_keys max_module_length max_record_fields
  ms_transform_included no_call no_common_caveats_call no_init_lists no_macros no_redundant_blank_lines
  prefer_include prefer_sigils prefer_strict_generators prefer_unquoted_atoms state_record_and_type
  strict_term_equivalence
`);

const NOT_FOR_TESTS = words(`
  dont_repeat_yourself max_line_length no_god_modules no_tabs no_trailing_whitespace
`);

const NOT_FOR_HEADERS = words(`
  abc_size behaviour_spelling code_complexity dont_repeat_yourself export_used_types
  function_naming_convention max_anonymous_function_arity max_anonymous_function_clause_length
  max_anonymous_function_length max_function_clause_length max_function_length ms_transform_included no_call
  no_common_caveats_call no_god_modules no_init_lists no_invalid_dynamic_calls no_macros
  no_spec_with_records param_pattern_matching private_data_types state_record_and_type
`);

const NOT_FOR_BEAMS = words(`
  abc_size code_complexity macro_naming_convention max_anonymous_function_clause_length
  max_anonymous_function_length max_function_clause_length max_function_length max_line_length
  max_module_length no_dollar_space no_macros no_redundant_blank_lines no_space no_space_after_pound no_tabs
  no_trailing_whitespace numeric_format operator_spaces prefer_sigils
`);

/** The rulesets of Elvis 6, each with the names of its rules. */
export const RULESETS: ReadonlyMap<string, readonly string[]> = new Map([
  ['erl_files', USUAL],
  ['erl_files_strict', [...USUAL, ...STRICTER]],
  ['erl_files_test', without(USUAL, NOT_FOR_TESTS)],
  ['hrl_files', [...without(USUAL, NOT_FOR_HEADERS), 'no_includes', 'no_specs', 'no_types']],
  ['hrl_files_strict', without([...USUAL, ...STRICTER], NOT_FOR_HEADERS)],
  ['beam_files', without(USUAL, NOT_FOR_BEAMS)],
  ['beam_files_strict', without([...USUAL, ...STRICTER], NOT_FOR_BEAMS)],
  ['rebar_config', ['no_branch_deps', 'protocol_for_deps']],
  ['gitignore', ['forbidden_patterns', 'required_patterns']],
]);

/** Rulesets of earlier versions, none of whose rules is left. */
export const DROPPED_RULESETS: readonly string[] = ['elvis_config', 'makefiles'];
