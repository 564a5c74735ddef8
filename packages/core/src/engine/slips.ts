import { distance } from 'fastest-levenshtein';
import type { View } from '../rule/views.js';
import { visitorNames } from '../rule/visitor-names.js';

/** What ESLint calls the like of ours. */
const FROM_ESLINT = new Map([
  ['Program', 'module'],
  ['Identifier', 'var'],
  ['BinaryExpression', 'binaryOp'],
  ['FunctionDeclaration', 'function'],
]);
const VIEWS: readonly View[] = ['expanded', 'written', 'text'];

/** Why some of what a rule's `create` gave will never be heard. Each completes "the rule NAME …". */
export function slipsIn(visitors: object, view: View): string[] {
  if (visitors instanceof Promise) return ['has an async create, so none of its visitors is called'];
  const known = visitorNames(view);
  return Object.keys(visitors)
    .filter((name) => !known.has(name))
    .map((name) => `has a visitor "${name}" that is never called; ${hintFor(name, known)}`);
}

function hintFor(name: string, known: ReadonlySet<string>): string {
  const view = VIEWS.find((other) => visitorNames(other).has(name));
  if (view !== undefined) return `it needs reads: '${view}'`;
  const [type = '', exit = ''] = name.split(/(?=:exit$)/);
  const wanted = (FROM_ESLINT.get(type) ?? type.replace(/(?<=.)(Expression|Statement|Literal)$/, '')) + exit;
  const editsTo = (other: string): number => distance(wanted.toLowerCase(), other.toLowerCase());
  const nearest = [...known].reduce((best, other) => (editsTo(other) < editsTo(best) ? other : best));
  return `the nearest name is "${nearest}"`;
}

/** What was wrong with the arguments of a `report` that threw, if anything was. */
export function misuseOfReport(
  target: unknown,
  id: unknown,
  details: unknown,
  messages: object,
): string | undefined {
  const usage = 'report(node, messageId, args?, details?)';
  if (isObject(target) && ('node' in target || 'loc' in target) && id === undefined)
    return `report takes its arguments one by one, not in an object as in ESLint: ${usage}`;
  if (!isSpan(target) && !(isObject(target) && 'path' in target && 'text' in target))
    return `${usage} expected a node, a span or context.source first, found ${describe(target)}`;
  if (typeof id !== 'string' || !Object.hasOwn(messages, id))
    return `the rule has no message ${describe(id)}; ${usage} expected a key of its messages: ${Object.keys(messages).join(', ')}`;
  if (!isObject(details)) return undefined;
  if (details.at !== undefined && !isSpan(details.at))
    return `"at" expected a node or a span, found ${describe(details.at)}`;
  if (details.related !== undefined && !isListOf(details.related, 'message'))
    return '"related" expected [{ target, message }], each target a node or a span';
  if (details.fix !== undefined && !(isObject(details.fix) && isListOf(details.fix.edits, 'text')))
    return '"fix" expected { title, safe, edits: [{ target, text }] }, each target a node or a span';
  return undefined;
}

/** For the functions of a context that take a node. */
export function expectSpan<Given>(name: string, given: Given): Given {
  if (isSpan(given)) return given;
  throw new TypeError(`${name} expected a node or a span, found ${describe(given)}`);
}

/** A stack that starts in the rule's own code, where it has any. */
export function authorsStack(stack: string | undefined): string | undefined {
  const lines = stack?.split('\n') ?? [];
  const isFrame = (line: string): boolean => /^\s+at /.test(line);
  // The bundle lies in one folder, and a path may be written as a URL.
  const folders = [
    import.meta.dirname,
    new URL('.', import.meta.url).href,
    '(node:',
    'at node:',
    '<anonymous>)',
  ];
  const first = lines.findIndex((line) => isFrame(line) && !folders.some((folder) => line.includes(folder)));
  return first < 0 ? stack : lines.filter((line, index) => index >= first || !isFrame(line)).join('\n');
}

function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null;
}

function isSpan(value: unknown): boolean {
  return isObject(value) && isObject(value.source) && typeof value.start === 'number';
}

function isListOf(value: unknown, key: string): boolean {
  return (
    Array.isArray(value) &&
    value.every((item: unknown) => isObject(item) && isSpan(item.target) && typeof item[key] === 'string')
  );
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (Array.isArray(value)) return 'an array';
  if (typeof value === 'function') return 'a function';
  return isObject(value) ? 'another object' : String(value);
}
