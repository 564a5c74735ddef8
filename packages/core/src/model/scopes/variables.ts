import type { Else, Expression, Fun, Variable } from '@erlint/syntax';
import type { Role } from '../model.js';
import type { Binding, Occurrence, VariableState } from '../variable-facts.js';
import { BOUND, worse, type Changes, type Knowledge, type OpenBinding } from './changes.js';
import { Scope } from './scope.js';

const UNBOUND: VariableState = { kind: 'unbound' };
const NEVER_BOUND: Knowledge = { state: BOUND, bindings: [] };
const BLOCKS = new Set(['begin', 'if', 'case', 'receive', 'try', 'maybe']);
const NAMES_KEPT_FOR_GUESSES = 100;

/** A moment in the analysis, for taking back the uses that came after it. */
export interface Moment {
  readonly bindings: number;
  readonly firstUses: number;
}

/** Records bindings and occurrences, and keeps the scope that they are looked up in. */
export class Variables {
  readonly scope = new Scope();
  readonly bindings: OpenBinding[] = [];
  readonly occurrences: Occurrence[] = [];
  /** How many occurrences have been unbound, unsafe or a stack trace in a guard. */
  misuses = 0;
  private readonly firstUses: OpenBinding[] = [];

  /** The compiler takes an exported variable as bound once it has warned of it, and for reads that is optional. */
  constructor(private readonly readingSettlesExports: boolean) {}

  bind(node: Variable | Fun, name: string, origin: Binding['origin']): OpenBinding {
    const binding: OpenBinding = { name, node, origin, used: false, repeated: false, shadows: undefined };
    this.bindings.push(binding);
    return binding;
  }

  /** Notes a mention that does not bind. */
  read(node: Variable, role: Role, known = this.scope.get(node.name)): Changes {
    if (known === undefined) {
      this.misuses++;
      const namesInScope = this.scope.latestNames(NAMES_KEPT_FOR_GUESSES);
      this.occurrences.push({ node, role, state: UNBOUND, bindings: [], namesInScope });
      return new Map([[node.name, NEVER_BOUND]]);
    }
    const { state, bindings } = known;
    this.occurrences.push({ node, role, state, bindings, namesInScope: undefined });
    this.use(known);
    if (state === BOUND) return undefined;
    if (state.kind !== 'exported') this.misuses++;
    const stays =
      state.kind === 'exported' &&
      state.by.block &&
      role !== 'pattern' &&
      role !== 'segmentSize' &&
      !this.readingSettlesExports;
    return new Map([[node.name, stays ? known : { state: BOUND, bindings }]]);
  }

  use({ bindings }: Knowledge): void {
    for (const binding of bindings) {
      if (binding.used) continue;
      binding.used = true;
      this.firstUses.push(binding);
    }
  }

  /** Marks the variables that `changes` brings into scope as having come out of `node`. */
  leave(changes: Changes, kind: 'exported' | 'unsafe', name: string, node: Expression | Else): Changes {
    if (changes === undefined) return undefined;
    const left = leftState(kind, name, node);
    changes.forEach(({ state, bindings }, variable) => {
      if (this.scope.get(variable) === undefined)
        changes.set(variable, { state: worse(left, state), bindings });
    });
    return changes;
  }

  /** Keeps of `changes` only what concerns the variables now in scope. */
  withoutLocals(changes: Changes): Changes {
    if (changes === undefined) return undefined;
    for (const name of changes.keys()) if (this.scope.get(name) === undefined) changes.delete(name);
    return changes.size > 0 ? changes : undefined;
  }

  /** The compiler loses track of these new variables, and so never finds them unused. */
  abandon(changes: Changes): void {
    for (const [name, knowledge] of changes ?? [])
      if (this.scope.get(name) === undefined) this.use(knowledge);
  }

  get useCount(): number {
    return this.firstUses.length;
  }

  /** The bindings that have had their first use since `useCount` was `count`. */
  usedSince(count: number): readonly OpenBinding[] {
    return this.firstUses.slice(count);
  }

  now(): Moment {
    return { bindings: this.bindings.length, firstUses: this.firstUses.length };
  }

  /** Takes back the uses since `moment` of variables that were bound before it, or of one of them. */
  forgetUses(moment: Moment, name?: string): void {
    const younger = new Set(this.bindings.slice(moment.bindings));
    for (const binding of this.firstUses.slice(moment.firstUses)) {
      if (!younger.has(binding) && (name === undefined || name === binding.name)) binding.used = false;
    }
  }
}

export function leftState(kind: 'exported' | 'unsafe', name: string, node: Expression | Else): VariableState {
  return { kind, by: { name, node, block: BLOCKS.has(name) } };
}
