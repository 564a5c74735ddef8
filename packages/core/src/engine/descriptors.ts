import type { Release } from '@erlint/otp';
import {
  formatTerm,
  listElements,
  parseExpressions,
  quoteAtom,
  quoteString,
  termOf,
  termsEqual,
  textOf,
  type Expression,
  type Term,
} from '@erlint/syntax';
import type { ErrorInfo } from '../diagnostic.js';
import { covers, type DescriptorShape, type Message, type Rule } from '../rule/rule.js';

/** What a message's argument may be if it is to stand in a descriptor. A string stands for an atom. */
export type Value = string | number | Term;

type Values = Partial<Record<string, Value>>;

const VARIABLE = /("?)\b([A-Z]\w*)\1/g;

/** A value as Erlang source. */
export function show(value: Value): string {
  if (typeof value === 'string') return quoteAtom(value);
  return typeof value === 'number' ? String(value) : formatTerm(value);
}

/** Every shape that a message's descriptor has in some release, or in the one given. */
export function descriptorShapes(rule: Rule, messageId: string, release?: Release): string[] {
  return shapesOf(rule, messageId, release).map(({ shape }) => shape);
}

function shapesOf(rule: Rule, messageId: string, release?: Release): Exclude<DescriptorShape, string>[] {
  const shapes: readonly DescriptorShape[] = [rule.compiler?.descriptors[messageId] ?? []].flat();
  return shapes
    .map((shape) => (typeof shape === 'string' ? { shape } : shape))
    .filter((shape) => release === undefined || covers(shape, release));
}

/** The compiler's module and descriptor for a finding. */
export function errorInfoOf(
  rule: Rule,
  messageId: string,
  args: unknown,
  release: Release,
): ErrorInfo | undefined {
  if (rule.compiler === undefined) return undefined;
  // A rule that has descriptors gives them values as arguments.
  const values = (args ?? {}) as Values;
  const found = shapesOf(rule, messageId, release).find(({ shape }) =>
    argumentsOf(shape).every((name) => values[name] !== undefined),
  );
  if (found === undefined) return undefined;
  const descriptor = found.shape.replace(VARIABLE, (_, quote: string, variable: string) => {
    const value = values[argumentName(variable)] ?? '';
    return quote !== '' && typeof value === 'string' ? quoteString(value) : show(value);
  });
  return { module: found.module ?? rule.compiler.module ?? 'erl_lint', descriptor };
}

/** The message that the rules have for one of erl_lint's descriptors. */
export function messageForDescriptor(rules: Iterable<Rule>, descriptor: Term): string | undefined {
  for (const rule of rules) {
    for (const messageId of Object.keys(rule.compiler?.descriptors ?? {})) {
      for (const shape of descriptorShapes(rule, messageId)) {
        const [pattern] = parseExpressions(shape);
        const values: Values = {};
        if (pattern !== undefined && bind(pattern, descriptor, values))
          return messageOf(rule, messageId, values).text;
      }
    }
  }
  return undefined;
}

export function messageOf(rule: Rule, messageId: string, args: unknown): Exclude<Message, string> {
  const write = Object.hasOwn(rule.messages, messageId) ? rule.messages[messageId] : undefined;
  if (write === undefined) throw new Error(`the rule has no message '${messageId}'`);
  // The types of `report` have matched the arguments to this message.
  const message = write((args ?? {}) as never);
  return typeof message === 'string' ? { text: message, help: undefined } : message;
}

const argumentsByShape = new Map<string, readonly string[]>();

function argumentsOf(shape: string): readonly string[] {
  const names =
    argumentsByShape.get(shape) ??
    Array.from(shape.matchAll(VARIABLE), ([, , variable = '']) => argumentName(variable));
  argumentsByShape.set(shape, names);
  return names;
}

function argumentName(variable: string): string {
  return variable.charAt(0).toLowerCase() + variable.slice(1);
}

function bind(pattern: Expression, term: Term, values: Values): boolean {
  if (pattern.type === 'var') {
    values[argumentName(pattern.name)] = valueOf(term);
    return true;
  }
  if (pattern.type === 'string' && /^[A-Z]\w*$/.test(pattern.value)) {
    values[argumentName(pattern.value)] = textOf(term) ?? formatTerm(term);
    return true;
  }
  if (pattern.type === 'tuple' || pattern.type === 'list') {
    const parts =
      pattern.type === 'list' ? listElements(term) : term.type === 'tuple' ? term.elements : undefined;
    return (
      parts?.length === pattern.elements.length &&
      pattern.elements.every((element, index) => bind(element, parts[index] ?? term, values))
    );
  }
  const literal = termOf(pattern);
  return literal !== undefined && termsEqual(literal, term);
}

function valueOf(term: Term): Value {
  if (term.type === 'atom') return term.value;
  return term.type === 'integer' ? Number(term.value) : term;
}
