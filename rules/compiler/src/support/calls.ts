import { show, type Expression, type ModuleContext, type NodeOf, type QualifiedName } from '@erlint/sdk';

export type Operation = NodeOf<'call' | 'unaryOp' | 'binaryOp'>;

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Functions of `erlang` that can neither fail nor change anything, so that the compiler leaves a dropped call out. */
const HARMLESS = words(`
  ==/2 /=/2 =</2 </2 >=/2 >/2 =:=/2 =/=/2 date/0 get/0 get/1 get_cookie/0 get_keys/1 group_leader/0 is_alive/0 is_atom/1
  is_binary/1 is_bitstring/1 is_boolean/1 is_float/1 is_function/1 is_integer/1 is_list/1 is_map/1 is_number/1 is_pid/1
  is_port/1 is_record/1 is_reference/1 is_tuple/1 make_ref/0 max/2 min/2 node/0 nodes/0 ports/0 pre_loaded/0
  processes/0 registered/0 self/0 term_to_binary/1 time/0`);

/** Functions that the compiler knows to change nothing, though they may fail. */
const PURE = new Map([
  [
    'erlang',
    words(`
      +/1 -/1 +/2 -/2 */2 //2 ++/2 --/2 and/2 band/2 bnot/1 bor/2 bsl/2 bsr/2 bxor/2 div/2 not/1 or/2 rem/2 xor/2 abs/1
      atom_to_binary/1 atom_to_binary/2 atom_to_list/1 binary_part/2 binary_part/3 binary_to_atom/1 binary_to_atom/2
      binary_to_float/1 binary_to_integer/1 binary_to_list/1 binary_to_list/3 bit_size/1 byte_size/1 ceil/1 element/2
      float/1 float_to_binary/1 float_to_list/1 floor/1 hd/1 integer_to_binary/1 integer_to_list/1 is_function/2
      is_integer/3 is_map_key/2 is_record/3 length/1 list_to_atom/1 list_to_binary/1 list_to_float/1 list_to_integer/1
      list_to_integer/2 list_to_pid/1 list_to_tuple/1 make_fun/3 map_get/2 pid_to_list/1 round/1 setelement/3 size/1
      split_binary/2 tl/1 trunc/1 tuple_size/1 tuple_to_list/1`),
  ],
  ['lists', words('append/2 subtract/2')],
  ['maps', words('get/2 is_key/2 new/0')],
  [
    'math',
    words(`
      acos/1 acosh/1 asin/1 asinh/1 atan/1 atan2/2 atanh/1 ceil/1 cos/1 cosh/1 erf/1 erfc/1 exp/1 floor/1 fmod/2 log/1
      log10/1 log2/1 pi/0 pow/2 sin/1 sinh/1 sqrt/1 tan/1 tanh/1`),
  ],
]);

/** The function that a call or an operator applies. `andalso` and `orelse` are none. */
export function functionOf(node: Operation, { resolveCall }: ModuleContext): QualifiedName | undefined {
  if (node.type === 'call') {
    const target = resolveCall(node);
    return target?.via === 'local' ? undefined : target;
  }
  if (node.operator === 'andalso' || node.operator === 'orelse') return undefined;
  return { module: 'erlang', name: node.operator, arity: node.type === 'unaryOp' ? 1 : 2 };
}

export function operandsOf(node: Operation): readonly Expression[] {
  if (node.type === 'call') return node.args;
  return node.type === 'unaryOp' ? [node.operand] : [node.left, node.right];
}

export function purityOf({ module, name, arity }: QualifiedName): 'harmless' | 'pure' | undefined {
  const pure = PURE.get(module);
  if (pure === undefined) return undefined;
  const key = `${name}/${arity}`;
  if (pure.has(key)) return 'pure';
  return module === 'erlang' && HARMLESS.has(key) ? 'harmless' : undefined;
}

/** `length/1`, `math:sqrt/1` or `the operator +`. */
export function nameInText({ module, name, arity }: QualifiedName): string {
  if (/^(\W+|and|band|bnot|bor|bsl|bsr|bxor|div|not|or|rem|xor)$/.test(name)) return `the operator ${name}`;
  return `${module === 'erlang' ? '' : `${module}:`}${show(name)}/${arity}`;
}
