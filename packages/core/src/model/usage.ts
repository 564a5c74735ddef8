import type { Call, LocalFun, RemoteFun } from '@erlint/syntax';
import type { Declarations } from './declarations.js';
import type { CallSite, FunctionInfo, Role } from './model.js';
import { reach } from './reach.js';

/** A function or a record's default, with what it uses. */
export class User {
  /** Those that name a local or an imported function. */
  readonly calls: CallSite[] = [];
  readonly records: string[] = [];
  readonly defaults: User[] = [];

  constructor(readonly owner: FunctionInfo | undefined) {}

  get isIdle(): boolean {
    return this.calls.length + this.records.length + this.defaults.length === 0;
  }
}

interface Default {
  /** The field's. */
  readonly name: string;
  readonly user: User;
}

const NO_DEFAULTS: readonly Default[] = [];

/** Who uses which function, import and record. */
export class Usage {
  readonly calls: CallSite[] = [];
  private readonly functions = new Map<FunctionInfo, User>();
  private readonly defaults = new Map<string, Default[]>();
  private user = new User(undefined);

  constructor(private readonly declarations: Declarations) {}

  enterFunction(info: FunctionInfo): void {
    this.user = this.functions.get(info) ?? new User(info);
    this.functions.set(info, this.user);
  }

  enterDefault(): void {
    this.user = new User(undefined);
  }

  /** What the default just walked uses will count for whoever constructs the record without the field. */
  keepDefault(record: string, field: string): void {
    if (this.user.isIdle) return;
    const defaults = this.defaults.get(record) ?? [];
    defaults.push({ name: field, user: this.user });
    this.defaults.set(record, defaults);
  }

  defaultsOf(record: string): readonly Default[] {
    return this.defaults.get(record) ?? NO_DEFAULTS;
  }

  noteCall(node: Call | LocalFun | RemoteFun, role: Role): void {
    const target = this.declarations.resolve(node);
    if (target === undefined) return;
    const { module, name, arity, via } = target;
    const site: CallSite = { module, name, arity, via, node, role, caller: this.user.owner };
    this.calls.push(site);
    if (role === 'body' && (via === 'local' || via === 'import')) this.user.calls.push(site);
  }

  noteRecord(name: string): void {
    this.user.records.push(name);
  }

  /** A guard calls no function, not even through a default. */
  noteDefault(user: User, role: Role): void {
    if (role === 'body') this.user.defaults.push(user);
    else this.user.records.push(...user.records);
  }

  /** Every function, reachable or not, and the defaults that any of them falls back on. */
  activeUsers(): Set<User> {
    return reach(this.functions.values(), ({ defaults }) => defaults);
  }

  reachableFrom(roots: readonly FunctionInfo[]): FunctionInfo[] {
    const userOf = (info: FunctionInfo | undefined): User | undefined => info && this.functions.get(info);
    const callee = ({ via, name, arity }: CallSite): User | undefined =>
      via === 'local' ? userOf(this.declarations.functions.get(name, arity)) : undefined;
    const starts = roots.flatMap((info) => userOf(info) ?? []);
    const users = reach(starts, ({ calls, defaults }) => [...calls.map(callee), ...defaults]);
    return [...users].flatMap(({ owner }) => owner ?? []);
  }
}
