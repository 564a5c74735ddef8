import type { Call, LocalFun, RemoteFun } from '@erlint/syntax';
import type { Declarations } from './declarations.js';
import type { CallSite, FunctionInfo, Import, Role } from './model.js';
import { reach } from './reach.js';
import type { Writable } from './writable.js';

/** A function or a record's default, with what it uses. */
export class User {
  readonly callees: FunctionInfo[] = [];
  readonly imports: Writable<Import>[] = [];
  readonly records: string[] = [];
  readonly defaults: User[] = [];

  constructor(readonly owner: FunctionInfo | undefined) {}

  get isIdle(): boolean {
    return this.callees.length + this.imports.length + this.records.length + this.defaults.length === 0;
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
    const { declarations, user } = this;
    this.calls.push({ module, name, arity, via, node, role, caller: user.owner });
    if (role !== 'body') return;
    const callee = via === 'local' && declarations.functions.get(name, arity);
    if (callee) user.callees.push(callee);
    const imported = via === 'import' && node.type === 'call' && declarations.imports.get(name, arity);
    if (imported) user.imports.push(imported);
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
    return reach(this.functions.values(), ({ defaults }, add) => defaults.forEach(add));
  }

  reachableFrom(roots: readonly FunctionInfo[]): Set<FunctionInfo | User> {
    return reach<FunctionInfo | User>(roots, (item, add) => {
      const user = item instanceof User ? item : this.functions.get(item);
      user?.callees.forEach(add);
      user?.defaults.forEach(add);
    });
  }
}
