import type { Release, QualifiedName } from '@erlint/otp';
import { ANY, NONE, ofType, type Shape, type ValueType } from './shape.js';

const BY_TYPE: readonly (readonly [ValueType, string])[] = [
  [
    'boolean',
    '== /= =< < >= > =:= =/= and or xor not is_map_key is_process_alive is_alive function_exported',
  ],
  ['number', '+ - * abs'],
  ['float', '/ float binary_to_float list_to_float'],
  [
    'integer',
    'div rem band bor bxor bsl bsr bnot length size bit_size byte_size tuple_size map_size iolist_size round trunc ' +
      'ceil floor binary_to_integer list_to_integer phash2 monotonic_time system_time unique_integer',
  ],
  ['atom', 'node binary_to_atom list_to_atom binary_to_existing_atom list_to_existing_atom'],
  ['list', '-- atom_to_list binary_to_list float_to_list integer_to_list pid_to_list tuple_to_list'],
  [
    'binary',
    'atom_to_binary binary_part float_to_binary integer_to_binary iolist_to_binary list_to_binary term_to_binary',
  ],
  ['tuple', 'setelement list_to_tuple make_tuple append_element split_binary'],
  ['pid', 'self spawn spawn_link'],
  ['reference', 'make_ref monitor'],
];

const RESULTS = new Map<string, Shape>(
  BY_TYPE.flatMap(([type, names]) => names.split(' ').map((name) => [name, ofType(type)] as const)),
);
const BOOLEAN = ofType('boolean');

/** The names of the functions that `resultOf` knows, but for the type tests. */
export const TYPED_NAMES = [...RESULTS.keys(), 'error', 'exit', 'throw'];

/** What a function of `erlang` returns, whatever its arguments. */
export function resultOf({ module, name, arity }: QualifiedName, release: Release): Shape {
  if (module !== 'erlang') return ANY;
  if (name === 'error' || (arity === 1 && (name === 'exit' || name === 'throw'))) return NONE;
  return RESULTS.get(name) ?? (name.startsWith('is_') && release.isTypeTest(name, arity) ? BOOLEAN : ANY);
}
