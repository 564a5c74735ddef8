// A module's mentions of other modules' functions, as facts.
import type { Gathered, ModuleContext, ModuleInfo, QualifiedName } from '@erlint/sdk';
import { configuredIgnores, isIgnored } from './ignores.js';
import { pack, unpack, type PackedPlace } from './places.js';
import type { Mention, Reference } from './references.js';

/** The calls that one file makes to one function. */
export type Calls<Note> = readonly [
  module: string,
  name: string,
  arity: number,
  file: string,
  sites: Site<Note>[],
];

type Site<Note> = readonly [place: PackedPlace, caller: string | null, arity: number, note: Note | null];

/** `noteOn` is for what a rule must know of a few of the calls. */
export function gatherCalls<Note = never>(
  mentions: readonly Mention[],
  context: ModuleContext,
  noteOn?: (mention: Mention) => Note | undefined,
): Calls<Note>[] {
  const groups: Calls<Note>[] = [];
  const byName = new Map<string, Calls<Note>[]>();
  for (const mention of mentions) {
    const { module, name, arity, caller } = mention;
    const place = context.placeOf(mention.nameNode);
    const namesakes = byName.get(name) ?? [];
    let group = namesakes.find((each) => each[0] === module && each[2] === arity && each[3] === place.file);
    if (group === undefined) {
      groups.push((group = [module, name, arity, place.file, []]));
      byName.set(name, [...namesakes, group]);
    }
    group[4].push([pack(place), caller?.name ?? null, caller?.arity ?? 0, noteOn?.(mention) ?? null]);
  }
  return groups;
}

/** Each call to a function that `isSuspect`, less those that rebar3's `xref_ignores` names. */
export function* suspectCalls<Note>(
  gathered: readonly Gathered<readonly Calls<Note>[]>[],
  isSuspect: (target: QualifiedName, from: ModuleInfo) => boolean,
): Generator<{ from: ModuleInfo; call: Reference; note: Note | null }> {
  for (const { module: from, facts } of gathered) {
    const ignores = configuredIgnores(from);
    for (const [module, name, arity, file, sites] of facts) {
      if (!isSuspect({ module, name, arity }, from)) continue;
      for (const [place, callerName, callerArity, note] of sites) {
        const caller = callerName === null ? undefined : { name: callerName, arity: callerArity };
        const call = { module, name, arity, caller, place: unpack(place, file, from) };
        if (!isIgnored(ignores, from.name, call)) yield { from, call, note };
      }
    }
  }
}
