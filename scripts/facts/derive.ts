// A release that was not measured gets what its neighbours say of it. In doubt, whatever spares the
// user a false finding: a function counts as there, a callback as optional, a BIF as not yet imported.
import { parseNameArity } from '../../packages/otp/src/names.js';
import type { ObsoleteItem } from '../../packages/otp/src/obsolescence.js';
import { Facts, type Item } from './facts.js';
import type { ReleaseNotes } from './notes.js';
import { sinceItem, sinceOf } from './since.js';

/** The kind that the documentation gives to the members of modules that a table lists. */
const MEMBER_KINDS: Readonly<Record<string, string>> = {
  functions: 'function',
  'built-ins': 'function',
  types: 'type',
  callbacks: 'callback',
};

function memberKind(table: string): string | undefined {
  return MEMBER_KINDS[table.replace(/\/.*/, '')];
}

function isAbout(item: ObsoleteItem, other: ObsoleteItem): boolean {
  return item.name === other.name && item.arity === other.arity;
}

class Derivation {
  readonly facts = new Facts();

  constructor(
    private readonly release: number,
    private readonly earlier: Facts,
    private readonly later: Facts,
    private readonly notes: ReleaseNotes,
  ) {}

  run(): Facts {
    const tables = new Set([...this.earlier.tables(), ...this.later.tables()]);
    for (const table of tables) if (table.startsWith('obsolete/')) this.obsolescence(table);
    for (const table of tables) if (memberKind(table)) this.members(table);
    this.modules();
    this.optionalCallbacks();
    this.language();
    this.headers();
    return this.facts;
  }

  private keys(table: string): Set<string> {
    return new Set([...this.earlier.keys(table), ...this.later.keys(table)]);
  }

  /** A removal took place when it was due, if it has by the later release. */
  private obsolescence(table: string): void {
    for (const module of this.keys(table)) {
      const noted = (table === 'obsolete/functions' && this.notes.obsolete[module]) || [];
      const removed = this.later
        .get<ObsoleteItem>(table, module)
        .filter(({ status }) => status === 'removed');
      const carried = this.earlier
        .get<ObsoleteItem>(table, module)
        .filter((item) => !noted.some((note) => isAbout(note, item)))
        .map((item) => {
          const isDue = item.removal !== undefined && item.removal <= this.release;
          return (isDue && removed.find((gone) => isAbout(gone, item))) || item;
        });
      if (carried.length + noted.length > 0) this.facts.set(table, module, [...carried, ...noted]);
    }
  }

  private isRemoved(module: string, member?: string): boolean {
    const { name, arity } = member === undefined ? {} : parseNameArity(member);
    return this.facts
      .get<ObsoleteItem>('obsolete/functions', module)
      .some(
        (item) =>
          item.status === 'removed' && (item.name ?? name) === name && (item.arity ?? arity) === arity,
      );
  }

  private hasArrived(module: string, kind?: string, member?: string): boolean {
    return (sinceOf(this.later, module, kind, member) ?? this.release) <= this.release;
  }

  private hasModule(module: string): boolean {
    if (this.later.applicationOf(module) === undefined) return !this.isRemoved(module);
    return this.earlier.applicationOf(module) !== undefined || this.hasArrived(module);
  }

  private modules(): void {
    for (const application of this.keys('modules')) {
      const names = [this.earlier, this.later].flatMap((facts) => facts.get('modules', application));
      this.facts.set(
        'modules',
        application,
        names.filter((module) => this.hasModule(module)),
      );
    }
  }

  private members(table: string): void {
    const kind = memberKind(table);
    for (const module of this.keys(table)) {
      if (!this.hasModule(module)) continue;
      const later = this.later.get(table, module);
      const kept = this.earlier
        .get(table, module)
        .filter((member) => kind !== 'function' || later.includes(member) || !this.isRemoved(module, member));
      const added = later.filter((member) => this.hasArrived(module, kind, member));
      this.facts.set(table, module, [...kept, ...added]);
    }
  }

  private optionalCallbacks(): void {
    for (const module of this.facts.keys('callbacks')) {
      const witnesses = [this.earlier, this.later].filter((facts) => facts.has('callbacks', module));
      const isRequired = (callback: string): boolean =>
        witnesses.every(
          (facts) =>
            facts.get('callbacks', module).includes(callback) &&
            !facts.get('optional-callbacks', module).includes(callback),
        );
      const optional = this.facts.get('callbacks', module).filter((callback) => !isRequired(callback));
      if (optional.length > 0) this.facts.set('optional-callbacks', module, optional);
    }
  }

  /** Headers mostly grow, so the later release's serves where it has one. */
  private headers(): void {
    for (const header of this.keys('headers')) {
      const source = this.later.has('headers', header) ? this.later : this.earlier;
      const [application = '', ...path] = header.split('/');
      this.facts.set('headers', header, source.get<Item>('headers', header));
      for (const table of [`constants/${application}`, `declarations/${application}`]) {
        const items = source.get<Item>(table, path.join('/'));
        if (items.length > 0) this.facts.set(table, path.join('/'), items);
      }
    }
  }

  private language(): void {
    const isNew = (bif: string): boolean => sinceOf(this.later, 'erlang', 'function', bif) === this.release;
    for (const key of this.keys('language')) {
      if (this.notes.dropped?.includes(key)) continue;
      const added = [...this.later.get('language', key).filter(isNew), ...(this.notes.language[key] ?? [])];
      this.facts.set('language', key, [...this.earlier.get('language', key), ...added]);
    }
    this.facts.set('features', 'configurable', this.earlier.get<Item>('features', 'configurable'));
  }
}

export function derive(release: number, earlier: Facts, later: Facts, notes: ReleaseNotes): Facts {
  return new Derivation(release, earlier, later, notes).run();
}

/** A release stands for its last minor version, which may be newer than the one that was measured. */
export function addLateArrivals(release: number, facts: Facts, later: Facts): void {
  for (const table of later.tables().filter((name) => /^(functions|types)\//.test(name))) {
    for (const module of later.keys(table).filter((name) => facts.applicationOf(name) !== undefined)) {
      const arrivals = later.get(table, module).filter((member) => {
        const item = sinceItem(memberKind(table) ?? '', member, release);
        return later.get('since', module).includes(item);
      });
      if (arrivals.length > 0) facts.add(table, module, arrivals);
    }
  }
}
