import type { TransformedModule } from './apply-transforms.js';
import { MISSING_FUNCTION } from './declaration.js';
import { tagOf } from './effects.js';

// prettier-ignore
const IN_DOUBT: ReadonlySet<string> = new Set([
  // A transform may add, export or call functions,
  ...MISSING_FUNCTION, 'unused_function', 'unused_import', 'unexported_function',
  // bind, read or rename variables,
  'unbound_var', 'unsafe_var', 'unused_var', 'shadowed_var', 'exported_var', 'export_var_subexpr',
  'match_underscore_var', 'match_underscore_var_pat', 'variable_in_record_def',
  // add or use records and types,
  'undefined_record', 'undefined_field', 'unused_record', 'undefined_type', 'unused_type',
  // or give a meaning to what parses but is not Erlang.
  'illegal_expr', 'illegal_pattern', 'illegal_guard_expr', 'illegal_guard_local_call', 'illegal_map_key',
  'illegal_record_info', 'field_name_is_variable', 'invalid_call', 'attribute', 'pmod_unsupported',
]);

/** Holds back the compiler's findings that a transform of which nothing is known could make untrue. */
export function holdBackDoubtful({ unknown, effects }: TransformedModule): void {
  if (unknown.length > 0) effects?.refute((errorInfo) => IN_DOUBT.has(tagOf(errorInfo)));
}
