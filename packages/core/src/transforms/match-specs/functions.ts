import type { NameArity, Release } from '@erlint/otp';

export type Part = 'guard' | 'body';

const names = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Functions of the module `erlang` that a match specification has too. */
const BIFS = names(`
  abs/1 binary_part/2 binary_part/3 bit_size/1 byte_size/1 element/2 float/1 hd/1 length/1 map_get/2 map_size/1
  max/2 min/2 node/0 node/1 round/1 self/0 size/1 tl/1 trunc/1 is_atom/1 is_binary/1 is_float/1 is_function/1
  is_integer/1 is_list/1 is_map/1 is_map_key/2 is_number/1 is_pid/1 is_port/1 is_record/2 is_reference/1
  is_seq_trace/0 is_tuple/1
`);

const OPERATORS = names(`
  and/2 or/2 xor/2 not/1 andalso/2 orelse/2 +/1 +/2 -/1 -/2 */2 //2 div/2 rem/2 band/2 bor/2 bxor/2 bnot/1 bsl/2
  bsr/2 >/2 >=/2 </2 =</2 ==/2 =:=/2 /=/2 =/=/2
`);

const PSEUDO_FUNCTIONS = names('bindings/0 object/0 get_tcw/0');

const ACTIONS = names(`
  caller/0 caller_line/0 current_stacktrace/0 current_stacktrace/1 disable_trace/1 disable_trace/2 display/1
  enable_trace/1 enable_trace/2 exception_trace/0 get_seq_token/0 message/1 process_dump/0 return_trace/0
  set_seq_token/2 set_tcw/1 silent/1 trace/2 trace/3
`);

const OLD_TESTS = names(`
  atom/1 binary/1 float/1 function/1 integer/1 list/1 number/1 pid/1 port/1 record/2 reference/1 tuple/1
`);

const FIRST_RELEASE = new Map(
  ['max/2', 'min/2', 'caller_line/0', 'current_stacktrace/0', 'current_stacktrace/1'].map((name) => [
    name,
    26,
  ]),
);

function has(table: ReadonlySet<string>, { name, arity }: NameArity, release: Release): boolean {
  const key = `${name}/${arity}`;
  return table.has(key) && release.number >= (FIRST_RELEASE.get(key) ?? 0);
}

export function isCallable(target: NameArity, part: Part, release: Release): boolean {
  const tables = part === 'body' ? [BIFS, PSEUDO_FUNCTIONS, ACTIONS] : [BIFS, PSEUDO_FUNCTIONS];
  return tables.some((table) => has(table, target, release));
}

/** Whether it may be written `erlang:name(…)`. */
export function isCallableInErlang(target: NameArity, release: Release): boolean {
  return has(BIFS, target, release) || has(OPERATORS, target, release);
}

/** `atom(X)` and its kin, which may be a whole test of a guard. */
export function isOldTest({ name, arity }: NameArity): boolean {
  return OLD_TESTS.has(`${name}/${arity}`);
}
