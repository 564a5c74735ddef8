import type { Expression, WrittenNode } from '@erlint/syntax';
import { matchesWildcard } from '../wildcard.js';
import { holeCalled, type Bindings } from './holes.js';
import { textOfNodes } from './layout.js';
import { PatternError } from './pattern-error.js';
import { readSnippet } from './read-snippet.js';
import type { Scene } from './scene.js';
import { StructureMatcher } from './structure.js';
import { checkHole, type Site } from './template.js';

type OneOrMore<Item> = Item | readonly Item[];

/** What a hole must stand for. Of a `_@@` hole, every node must pass. */
export interface HoleCondition {
  /** A type of expression, `number`, or `constant` for whatever can be evaluated. */
  readonly kind?: OneOrMore<string>;
  readonly notKind?: OneOrMore<string>;
  /** A regular expression to be found in the text as written. */
  readonly text?: string | RegExp;
  readonly notText?: string | RegExp;
}

export interface PatternConditions {
  /** By hole, written `_@X` or `X`. */
  readonly where?: Readonly<Record<string, HoleCondition>>;
  /** `guard`, `pattern`, `macro`, a type of expression, a function as `name/arity`, or a pattern. */
  readonly inside?: OneOrMore<string>;
  readonly notInside?: OneOrMore<string>;
}

// prettier-ignore
export const EXPRESSION_TYPES = [
  'atom', 'binary', 'binaryComprehension', 'binaryOp', 'block', 'call', 'case', 'catch', 'char', 'float',
  'fun', 'if', 'integer', 'list', 'listComprehension', 'localFun', 'map', 'mapComprehension', 'mapUpdate',
  'match', 'maybe', 'maybeMatch', 'receive', 'record', 'recordAccess', 'recordIndex', 'recordUpdate',
  'remote', 'remoteFun', 'string', 'try', 'tuple', 'unaryOp', 'var',
] as const satisfies readonly Expression['type'][];

type Test<Subject> = (subject: Subject, scene: Scene) => boolean;

/** @param holes Those of the pattern, spelt with their `_@`. */
export function holeTest(where: PatternConditions['where'] = {}, holes: ReadonlySet<string>): Test<Bindings> {
  const tests = Object.entries(where).map(([key, condition]): Test<Bindings> => {
    const hole = holeCalled(key) ? key : holes.has(`_@@${key}`) ? `_@@${key}` : `_@${key}`;
    checkHole(hole, holes, `where.${key}`);
    const name = holeCalled(hole)?.name ?? key;
    const passes = nodeTest(condition, `where.${key}`);
    return (bindings, scene) => (bindings.get(name) ?? []).every((node) => passes(node, scene));
  });
  return allOf(tests);
}

export function surroundingsTest({ inside, notInside }: PatternConditions): Test<Site> {
  return allOf([
    ...given(inside, (places) => anyOf(places, (place) => placeTest(place, 'inside'))),
    ...given(notInside, (places) => not(anyOf(places, (place) => placeTest(place, 'notInside')))),
  ]);
}

function nodeTest({ kind, notKind, text, notText }: HoleCondition, key: string): Test<WrittenNode> {
  return allOf([
    ...given(kind, (kinds) => anyOf(kinds, (name) => kindTest(name, `${key}.kind`))),
    ...given(notKind, (kinds) => not(anyOf(kinds, (name) => kindTest(name, `${key}.notKind`)))),
    ...given(text, (expression) => textTest(expression, `${key}.text`)),
    ...given(notText, (expression) => not(textTest(expression, `${key}.notText`))),
  ]);
}

function kindTest(kind: string, key: string): Test<WrittenNode> {
  if (kind === 'constant') return (node, scene) => scene.context.evaluate(node) !== undefined;
  if (kind === 'number') return (node) => isNumber(node.type === 'unaryOp' ? node.operand : node);
  if (isExpressionType(kind)) return (node) => node.type === kind;
  throw new PatternError(
    key,
    `unknown kind "${kind}"; expected constant, number, ${EXPRESSION_TYPES.join(', ')}`,
  );
}

function isNumber({ type }: WrittenNode): boolean {
  return type === 'integer' || type === 'float';
}

function isExpressionType(name: string): boolean {
  return EXPRESSION_TYPES.some((type) => type === name);
}

function textTest(source: string | RegExp, key: string): Test<WrittenNode> {
  try {
    const expression = new RegExp(source);
    // Unlike `test`, `search` keeps no state between calls.
    return (node) => textOfNodes([node]).search(expression) >= 0;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new PatternError(key, error.message);
  }
}

function placeTest(place: string, key: string): Test<Site> {
  if (place === 'guard') return (_, { context }) => context.role === 'guard';
  if (place === 'pattern')
    return (_, { context }) => ['pattern', 'mapKey', 'segmentSize'].includes(context.role);
  if (place === 'macro')
    return ({ nodes, ancestors: [form] }) =>
      form?.type === 'define' || nodes.some((node) => node.macro !== undefined);
  if (isExpressionType(place)) return ({ ancestors }) => ancestors.some(({ type }) => type === place);
  if (/^[a-z*][\w@*]*\/(?:\d+|\*)$/.test(place)) {
    return ({ ancestors: [form] }) =>
      form?.type === 'function' && matchesWildcard(`${form.name}/${form.arity}`, place);
  }
  const [pattern, ...more] = /^\w+$/.test(place) ? [] : readSnippet(place, key).roots;
  if (!pattern || more.length > 0) {
    const expected = 'guard, pattern, macro, a type of expression, name/arity or a pattern of one expression';
    throw new PatternError(key, `unknown place "${place}"; expected ${expected}`);
  }
  return ({ ancestors, bindings }, scene) => {
    const matcher = new StructureMatcher(scene);
    return ancestors.some((ancestor) => {
      const [solution] = matcher.node(pattern, ancestor, bindings);
      return solution !== undefined;
    });
  };
}

function given<Value, Subject>(
  value: Value | undefined,
  make: (value: Value) => Test<Subject>,
): Test<Subject>[] {
  return value === undefined ? [] : [make(value)];
}

function anyOf<Subject>(names: OneOrMore<string>, make: (name: string) => Test<Subject>): Test<Subject> {
  const tests = [names].flat().map(make);
  return (subject, scene) => tests.some((test) => test(subject, scene));
}

function allOf<Subject>(tests: readonly Test<Subject>[]): Test<Subject> {
  return (subject, scene) => tests.every((test) => test(subject, scene));
}

function not<Subject>(test: Test<Subject>): Test<Subject> {
  return (subject, scene) => !test(subject, scene);
}
