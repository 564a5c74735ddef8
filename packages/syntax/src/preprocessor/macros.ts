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

/** `null` is a name that has been undefined, and hides what an earlier layer says of it. */
export type Bindings = ReadonlyMap<string, Binding | null>;

/** Fewer macros than this are quicker to copy than to look through. */
const MIN_LAYER_SIZE = 100;
const MAX_LAYERS = 16;

/** What reading a header learnt from the macros that were there before it, and what it did to them. */
export class MacroJournal {
  readonly read = new Map<string, Binding>();
  /** Names that were not there, which each `-define` makes sure of. */
  readonly absent = new Set<string>();
  /** Names of which it mattered only whether they were defined. */
  readonly tested = new Map<string, boolean>();
  readonly written = new Map<string, Binding | null>();

  noteRead(name: string, binding: Binding | undefined): void {
    if (this.written.has(name)) return;
    if (binding) this.read.set(name, binding);
    else this.absent.add(name);
  }

  noteTest(name: string, isDefined: boolean): void {
    if (!this.written.has(name)) this.tested.set(name, isDefined);
  }

  absorb(inner: MacroJournal): void {
    inner.read.forEach((binding, name) => this.noteRead(name, binding));
    inner.absent.forEach((name) => this.noteRead(name, undefined));
    inner.tested.forEach((isDefined, name) => this.noteTest(name, isDefined));
    inner.written.forEach((binding, name) => this.written.set(name, binding));
  }
}

/** Some headers define thousands of macros. Modules share those as a layer of their tables, and copy nothing. */
export class MacroTable {
  /** Macros that are known not to lead back to themselves, until the next change. */
  readonly acyclic = new Set<Macro>();
  private own = new Map<string, Binding | null>();
  /** The latest first, which is `own`. */
  private readonly layers: Bindings[];
  private journal: MacroJournal | undefined;

  constructor(predefined: Bindings) {
    this.layers = [this.own, predefined];
  }

  get(name: string): Binding | undefined {
    const binding = this.lookUp(name);
    this.journal?.noteRead(name, binding);
    return binding;
  }

  isDefined(name: string): boolean {
    const isDefined = hasValue(this.lookUp(name));
    this.journal?.noteTest(name, isDefined);
    return isDefined;
  }

  set(name: string, binding: Binding | null): void {
    this.own.set(name, binding);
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
  agreesWith({ tested, read, absent }: MacroJournal): boolean {
    for (const [name, isDefined] of tested) if (hasValue(this.lookUp(name)) !== isDefined) return false;
    for (const [name, binding] of read) if (!sameBinding(this.lookUp(name), binding)) return false;
    return !this.layers.some((layer) => sharedNames(layer, absent).some((name) => this.lookUp(name)));
  }

  replay(journal: MacroJournal): void {
    const { written } = journal;
    if (written.size < MIN_LAYER_SIZE || this.layers.length >= MAX_LAYERS) {
      written.forEach((binding, name) => this.own.set(name, binding));
    } else {
      this.layers.unshift((this.own = new Map()), written);
    }
    this.journal?.absorb(journal);
    this.acyclic.clear();
  }

  private lookUp(name: string): Binding | undefined {
    for (const layer of this.layers) {
      const binding = layer.get(name);
      if (binding !== undefined) return binding ?? undefined;
    }
    return undefined;
  }
}

/** Takes as long as the smaller of the two is large. */
function sharedNames(layer: Bindings, names: ReadonlySet<string>): string[] {
  const [few, many] = layer.size < names.size ? [layer, names] : [names, layer];
  return [...few.keys()].filter((name) => many.has(name));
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

function sameBinding(left: Binding | undefined, right: Binding): boolean {
  if (left === right) return true;
  if (left?.predefined !== right.predefined) return false;
  return samePairs(left.overloads, right.overloads, sameMacro);
}

/** `?MODULE`, `?FILE` and the macros from options are made anew for each module. */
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
