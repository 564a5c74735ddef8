import type { Missing } from '@erlint/core';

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
  /** An environment variable. */
  | readonly [kind: 'variable', name: string];

export function questionOf(input: Input): Question {
  // Inputs are written by `note` alone.
  return JSON.parse(input) as Question;
}

/** The files that were read or looked for. */
export function filesAmong(inputs: readonly Input[]): string[] {
  return inputs.map(questionOf).flatMap(([kind, path]) => (kind === 'file' ? path : []));
}

/** Notes what a computation depends on. */
export class Inputs {
  private current: Set<Input> | undefined;

  note(...question: Question): void {
    this.current?.add(JSON.stringify(question));
  }

  track<Value>(work: () => Value): Tracked<Value> {
    const outer = this.current;
    const inputs = (this.current = new Set<Input>());
    try {
      return { value: work(), inputs: [...inputs] };
    } finally {
      this.current = outer;
    }
  }

  /** Whoever uses a remembered value depends on all that went into it. */
  use<Value>({ value, inputs }: Tracked<Value>): Value {
    if (this.current) for (const input of inputs) this.current.add(input);
    return value;
  }
}
