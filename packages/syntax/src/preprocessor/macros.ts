import type { Kind } from '../scanner/kinds.js';
import type { TokenValue } from '../scanner/token-list.js';
import type { MacroDefinition } from '../written.js';

/** A body's tokens have no place of their own: they take that of each use. */
export interface BodyToken {
  readonly kind: Kind;
  readonly value: TokenValue;
  /** Which argument stands here, if any. */
  readonly parameter: number | undefined;
  /** `??Parameter` */
  readonly stringified: boolean;
}

export interface MacroReference {
  readonly name: string;
  readonly arity: number | undefined;
}

export interface Macro {
  /** Absent for a macro without parentheses. */
  readonly arity: number | undefined;
  readonly body: readonly BodyToken[];
  readonly references: readonly MacroReference[];
  readonly definition: MacroDefinition | undefined;
}

/** All that one name stands for. `MODULE` is predefined, with no overloads until `-module`. */
export interface Binding {
  readonly predefined: boolean;
  readonly overloads: readonly Macro[];
}

/** What reading a header learnt from the macros that were there before it, and what it did to them. */
export class MacroJournal {
  readonly read = new Map<string, Binding | undefined>();
  /** Names of which it mattered only whether they were defined. */
  readonly tested = new Map<string, boolean>();
  readonly written = new Map<string, Binding | undefined>();

  noteRead(name: string, binding: Binding | undefined): void {
    if (!this.written.has(name)) this.read.set(name, binding);
  }

  noteTest(name: string, isDefined: boolean): void {
    if (!this.written.has(name)) this.tested.set(name, isDefined);
  }

  absorb(inner: MacroJournal): void {
    inner.read.forEach((binding, name) => this.noteRead(name, binding));
    inner.tested.forEach((isDefined, name) => this.noteTest(name, isDefined));
    inner.written.forEach((binding, name) => this.written.set(name, binding));
  }
}

export class MacroTable {
  /** Macros that are known not to lead back to themselves, until the next change. */
  readonly acyclic = new Set<Macro>();
  private readonly bindings = new Map<string, Binding | undefined>();
  private journal: MacroJournal | undefined;

  get(name: string): Binding | undefined {
    const binding = this.bindings.get(name);
    this.journal?.noteRead(name, binding);
    return binding;
  }

  isDefined(name: string): boolean {
    const isDefined = hasValue(this.bindings.get(name));
    this.journal?.noteTest(name, isDefined);
    return isDefined;
  }

  set(name: string, binding: Binding | undefined): void {
    this.bindings.set(name, binding);
    this.journal?.written.set(name, binding);
    if (this.acyclic.size > 0) this.acyclic.clear();
  }

  record(read: () => void): MacroJournal {
    const outer = this.journal;
    const journal = (this.journal = new MacroJournal());
    read();
    this.journal = outer;
    outer?.absorb(journal);
    return journal;
  }

  /** Whether what was recorded would go the same way now. */
  agreesWith(journal: MacroJournal): boolean {
    for (const [name, isDefined] of journal.tested) {
      if (hasValue(this.bindings.get(name)) !== isDefined) return false;
    }
    for (const [name, binding] of journal.read) {
      if (!sameBinding(this.bindings.get(name), binding)) return false;
    }
    return true;
  }

  replay(journal: MacroJournal): void {
    journal.written.forEach((binding, name) => this.bindings.set(name, binding));
    this.journal?.absorb(journal);
    this.acyclic.clear();
  }
}

export function bodyToken(
  kind: Kind,
  value?: TokenValue,
  parameter?: number,
  stringified: boolean = false,
): BodyToken {
  return { kind, value, parameter, stringified };
}

function hasValue(binding: Binding | undefined): boolean {
  return binding !== undefined && binding.overloads.length > 0;
}

function sameBinding(left: Binding | undefined, right: Binding | undefined): boolean {
  if (left === right) return true;
  if (!left || left.predefined !== right?.predefined) return false;
  return samePairs(left.overloads, right.overloads, sameMacro);
}

/** Predefined macros and those from options are made anew for each module. */
function sameMacro(left: Macro, right: Macro): boolean {
  if (left.definition ?? right.definition) return left === right;
  return samePairs(
    left.body,
    right.body,
    (one, other) => one.kind === other.kind && one.value === other.value,
  );
}

function samePairs<T>(
  left: readonly T[],
  right: readonly T[],
  same: (left: T, right: T) => boolean,
): boolean {
  return (
    left.length === right.length && left.every((item, index) => right[index] && same(item, right[index]))
  );
}
