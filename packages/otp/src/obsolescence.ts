import type { Obsolescence, QualifiedName } from './release.js';
import { itemsOf, loadTable } from './table.js';

/** An item of the tables under obsolete/, whose keys are modules. What it leaves out is a wildcard. */
export interface ObsoleteItem {
  readonly name?: string;
  readonly arity?: number;
  readonly status: Obsolescence['status'];
  readonly replacement?: string;
  readonly removal?: number;
}

export type ObsoleteKind = 'functions' | 'types' | 'callbacks';

/** Calls that can be swapped with no other change: the old function does nothing but what the new one does. */
const DROP_INS: ReadonlyMap<string, QualifiedName> = new Map([
  ['auth:cookie/0', { module: 'erlang', name: 'get_cookie', arity: 0 }],
  ['httpd:parse_query/1', { module: 'uri_string', name: 'dissect_query', arity: 1 }],
  ['lists:zf/2', { module: 'lists', name: 'filtermap', arity: 2 }],
  ['net:broadcast/3', { module: 'rpc', name: 'eval_everywhere', arity: 3 }],
  ['net:call/4', { module: 'rpc', name: 'call', arity: 4 }],
  ['net:cast/4', { module: 'rpc', name: 'cast', arity: 4 }],
  ['net:ping/1', { module: 'net_adm', name: 'ping', arity: 1 }],
  ['dbg:stop_clear/0', { module: 'dbg', name: 'stop', arity: 0 }],
  ['queue:lait/1', { module: 'queue', name: 'liat', arity: 1 }],
]);

/** In older releases the old function may do something of its own. */
const DROP_IN_FROM: ReadonlyMap<string, number> = new Map([
  ['dbg:stop_clear/0', 25],
  ['httpd:parse_query/1', 25],
]);

interface Entry {
  readonly name: string | undefined;
  readonly arity: number | undefined;
  readonly obsolescence: Obsolescence;
}

function entryOf(module: string, { name, arity, status, replacement, removal }: ObsoleteItem): Entry {
  const key = `${module}:${name ?? '_'}/${arity ?? '_'}`;
  const [dropIn, dropInFrom] = [DROP_INS.get(key), DROP_IN_FROM.get(key)];
  return {
    name,
    arity,
    obsolescence: { status, replacement, dropIn, ...(dropInFrom && { dropInFrom }), removal },
  };
}

function wildcards({ name, arity }: Entry): number {
  return Number(name === undefined) + Number(arity === undefined);
}

/** The functions, the types or the callbacks that a release advises against. */
export class ObsoleteIndex {
  readonly #entries = new Map<string, Entry[]>();

  constructor(
    private readonly kind: ObsoleteKind,
    private readonly release: number,
  ) {}

  /** The most specific entry that matches. */
  find(module: string, name: string, arity: number): Obsolescence | undefined {
    for (const entry of this.#entries.get(module) ?? this.#read(module)) {
      if ((entry.name ?? name) === name && (entry.arity ?? arity) === arity) return entry.obsolescence;
    }
    return undefined;
  }

  #read(module: string): Entry[] {
    const items = itemsOf(loadTable<ObsoleteItem>(`obsolete/${this.kind}`), module, this.release) ?? [];
    const entries = items.map((item) => entryOf(module, item)).sort((a, b) => wildcards(a) - wildcards(b));
    this.#entries.set(module, entries);
    return entries;
  }
}
