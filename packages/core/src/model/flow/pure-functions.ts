import type { QualifiedName, Release } from '@erlint/otp';
import { isGuardFunction } from '../guard-syntax.js';

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

const PURE_MODULES = words(`
  array base64 binary dict gb_sets gb_trees lists maps math orddict ordsets proplists queue sets string unicode
  uri_string`);

const PURE_FUNCTIONS = words(`
  erlang:++ erlang:-- erlang:append erlang:append_element erlang:atom_to_binary erlang:atom_to_list
  erlang:binary_to_atom erlang:binary_to_float erlang:binary_to_integer erlang:binary_to_list
  erlang:bitstring_to_list erlang:crc32 erlang:delete_element erlang:float_to_binary erlang:float_to_list
  erlang:insert_element erlang:integer_to_binary erlang:integer_to_list erlang:iolist_size erlang:iolist_to_binary
  erlang:list_to_atom erlang:list_to_binary erlang:list_to_bitstring erlang:list_to_float erlang:list_to_integer
  erlang:list_to_tuple erlang:make_tuple erlang:max erlang:md5 erlang:min erlang:phash2 erlang:pid_to_list
  erlang:setelement erlang:split_binary erlang:subtract erlang:term_to_binary erlang:tuple_to_list
  filename:basename filename:dirname filename:extension filename:join filename:rootname filename:split
  io_lib:format`);

/** Functions of the pure modules that call a fun: by name, the arities at which they do, and its place. */
const FUN_PLACES: readonly (readonly [name: RegExp, arity: number, place: number])[] = [
  [
    /^(all|any|(drop|take|split)while|filter|filtermap|flatmap|foreach|map|sparse_map|partition|search)$/,
    2,
    0,
  ],
  [/^(sort|usort|uniq|groups_from_list|mapfind)$/, 2, 0],
  [/^((sparse_)?(map)?fold[lr]?|keymap|r?u?merge|merge_with|intersect_with|groups_from_list)$/, 3, 0],
  [/^((sparse_)?(map)?fold[lr]?)$/, 5, 2],
  [/^zipwith3?$/, 3, 0],
  [/^zipwith3?$/, 4, 0],
  [/^zipwith3$/, 5, 0],
  [/^groups_from_list$/, 3, 1],
  [/^update_with$/, 3, 1],
  [/^update_with$/, 4, 1],
];

/** Whether the result depends on the arguments alone, and nothing else happens, provided that its funs are pure. */
export function isPureFunction(release: Release, { module, name, arity }: QualifiedName): boolean {
  if (module === 'erlang' && isGuardFunction(release, name, arity)) return true;
  return PURE_MODULES.has(module) || PURE_FUNCTIONS.has(`${module}:${name}`);
}

/** The places of the arguments that a pure function calls. */
export function placesOfFuns({ module, name, arity }: QualifiedName): readonly number[] {
  if (name === 'update' && (module === 'dict' || module === 'orddict')) return [1];
  return FUN_PLACES.flatMap(([names, count, place]) => (count === arity && names.test(name) ? [place] : []));
}

/** Whether the function takes any terms at all. */
export function isTotalFunction(release: Release, { module, name, arity }: QualifiedName): boolean {
  if (module !== 'erlang') return false;
  if (arity === 0) return name === 'self' || name === 'node' || name === 'make_ref';
  return arity === 1 ? release.isTypeTest(name, arity) : arity === 2 && (name === 'min' || name === 'max');
}
