import type { Limit } from '../limits.js';
import type { Source, Span } from '../source.js';
import { atom, tuple, type Term } from '../terms/term.js';
import type { Problem } from '../tree/forms.js';
import type { Located } from '../tree/located.js';
import { explain } from './messages.js';

/** Where a node or a token is, in a source that the context implies. */
export type Place = Omit<Located, 'source'>;

/** The `at` of a problem for which the compiler gives no position. */
export const NO_POSITION = -1;

/** Thrown to give up on the current form. */
export class Fault extends Error {
  constructor(
    readonly module: string,
    readonly descriptor: Term,
    readonly place: Place,
  ) {
    super(module);
  }

  toProblem(source: Source, lost?: Span, severity: Problem['severity'] = 'error'): Problem {
    const { module, descriptor } = this;
    const { start, end, at, macro } = this.place;
    const { message, help } = explain(module, descriptor);
    return {
      type: 'problem',
      source,
      start,
      end,
      at,
      macro,
      severity,
      module,
      descriptor,
      message,
      help,
      lost,
    };
  }
}

/** Thrown to give up on the whole module. */
export class LimitFault extends Fault {
  constructor(limit: Limit, place: Place) {
    super('erlint', tagged('limit', atom(limit)), place);
  }
}

/** The fault that ends a piece of work, if one does. A limit is not caught. */
export function catchFault(work: () => unknown): Fault | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof Fault && !(error instanceof LimitFault)) return error;
    throw error;
  }
}

export const NOWHERE: Place = { start: 0, end: 0, at: NO_POSITION, macro: undefined };

export function placeAt(start: number, end: number = start): Place {
  return { start, end, at: start, macro: undefined };
}

/** `{tag, Arguments...}` */
export function tagged(tag: string, ...args: Term[]): Term {
  return tuple(atom(tag), ...args);
}
