import type { Span } from '../source.js';
import type { WrittenNode } from '../tree/as-written.js';

/** A `name` has no arguments of its own: the parentheses after it are those of what it names. */
export type StandInPlace = 'expression' | 'type' | 'name';

/** What the parser asks when it reads code as written, where a macro or its parameter is one atom token. */
export interface StandIns {
  readonly hasUses: boolean;
  has(token: number): boolean;
  /** Whether parentheses after this token would hold a macro's arguments. */
  ownsParentheses(token: number): boolean;
  /** Reads the one that is next. */
  read(place: StandInPlace): WrittenNode;
  /** `head`, which began at token `first`, with the strings and stand-ins that follow it. */
  concatenate(first: number, head: WrittenNode): WrittenNode;
  /** `?NAME`, if the node is a macro's use. */
  nameOf(node: WrittenNode): string | undefined;
  noteParentheses(node: WrittenNode, span: Span): void;
}
