import type { Missing } from '@erlint/core';
import { hashOf } from './hash.js';

/** A question about the world whose answer went into a result. It means something only to `Workspace.answer`. */
export type Input = string;

export interface Tracked<Value> {
  readonly value: Value;
  readonly inputs: readonly Input[];
}

export type Question =
  /** The content of a file. */
  | readonly [kind: 'file', path: string]
  /** Whether there is a folder. */
  | readonly [kind: 'folder', path: string]
  /** How a file is compiled: its options, and the applications that it can see. */
  | readonly [kind: 'setup', path: string, release: number]
  /** Where a project finds a module, and how that is compiled. */
  | readonly [kind: 'module', root: string, release: number, name: string]
  /** Why a project lacks something that a module in a source set needs, or with `null` an escript. */
  | readonly [
      kind: 'gap',
      root: string,
      release: number,
      set: string | null,
      inTests: boolean,
      missing: Missing,
    ]
  /** Which headers of a project's tree fit an include. */
  | readonly [kind: 'fitting', root: string, name: string]
  /** Many others, which `Bundles` lists. */
  | readonly [kind: 'bundle', hash: string]
  /** An environment variable. */
  | readonly [kind: 'variable', name: string];

/** The members of each bundle. What many results depend on is listed here once, and asked about once. */
export interface Bundles {
  get(bundle: Input): readonly Input[] | undefined;
  set(bundle: Input, members: readonly Input[]): void;
}

/** Fewer inputs are cheaper to repeat than to look up. */
const SMALLEST_BUNDLE = 8;

export function isBundle(input: Input): boolean {
  return input.startsWith('["bundle"');
}

export function questionOf(input: Input): Question {
  // Inputs are written by `note` alone.
  return JSON.parse(input) as Question;
}

/** The files that were read, and some of those that were looked for. */
export function filesAmong(inputs: readonly Input[]): string[] {
  return inputs.map(questionOf).flatMap(([kind, path]) => (kind === 'file' ? path : []));
}

/** Notes what a computation depends on. */
export class Inputs {
  private current: Set<Input> | undefined;

  /** Without `bundles` no result is kept, and nothing is noted. */
  constructor(private readonly bundles: Bundles | undefined) {}

  note(...question: Question): void {
    this.current?.add(JSON.stringify(question));
  }

  track<Value>(work: () => Value): Tracked<Value> {
    if (this.bundles === undefined) return { value: work(), inputs: [] };
    const outer = this.current;
    const inputs = (this.current = new Set<Input>());
    try {
      return { value: work(), inputs: [...inputs] };
    } finally {
      this.current = outer;
    }
  }

  /** Does some work that many will depend on, and notes all that it asked as one input. */
  bundled<Value>(work: () => Value): Value {
    const tracked = this.track(work);
    if (tracked.inputs.length < SMALLEST_BUNDLE) return this.use(tracked);
    const bundle = JSON.stringify(['bundle', hashOf(tracked.inputs.join())] satisfies Question);
    this.bundles?.set(bundle, tracked.inputs);
    return this.use({ value: tracked.value, inputs: [bundle] });
  }

  /** Whoever uses a remembered value depends on all that went into it. */
  use<Value>({ value, inputs }: Tracked<Value>): Value {
    if (this.current) for (const input of inputs) this.current.add(input);
    return value;
  }
}
