import { defineRule, formatName, isUsedOutOfSight } from '@erlint/sdk';
import type {
  AtomLiteral,
  Expression,
  FunctionInfo,
  ModuleContext,
  NameArity,
  Node,
  Span,
} from '@erlint/sdk';
import { resultsOf } from './shared/results.js';

const COMMON_TEST_CALLBACKS = [
  'init_per_suite',
  'end_per_suite',
  'group',
  'init_per_testcase',
  'end_per_testcase',
];
/** A suite often serves as some behaviour's callback module, and its benchmarks are run by hand. */
const NO_CASE = /^(?:init$|bench)/;
/** A list of cases that is made with these can hold any name. */
const NAME_MAKERS = /^(module_info|apply|(list|binary)_to_(existing_)?atom)$/;

interface Mention {
  readonly node: AtomLiteral;
  readonly form: Node | undefined;
}

export default defineRule({
  docs: {
    summary: 'A Common Test case is never run, as `all/0` and `groups/0` do not reach it.',
    reason:
      'The suite passes, and what the case should catch goes unnoticed. A case is an exported function of a `_SUITE` ' +
      'that takes a `Config` and that nothing in the module uses. The rule is silent when another module helps to ' +
      'list the cases, and on what a comment in those lists names. It is wrong about a case that is run by hand, or only from another suite.',
    bad: `-module(m_SUITE).\n-export([all/0, adds/1, removes/1]).\nall() -> [adds].\nadds(_Config) -> ok.\nremoves(_Config) -> ok.`,
    good: `-module(m_SUITE).\n-export([all/0, adds/1, removes/1]).\nall() -> [adds, removes].\nadds(_Config) -> ok.\nremoves(_Config) -> ok.`,
  },
  messages: {
    unlisted: (test: NameArity) => ({
      text: `the test case ${formatName(test)} is never run`,
      help: 'list it in all/0 or in a group',
    }),
    idleGroup: ({ name }: { name: string }) => ({
      text: `the group ${name} is never run`,
      help: `list {group, ${name}} in all/0 or in another group`,
    }),
  },
  create(context) {
    const { model, ancestors, textOf, report } = context;
    const all = model.functions.get('all', 0);
    if (!model.name.endsWith('_SUITE') || !model.isComplete || all === undefined) return {};
    const groups = model.functions.get('groups', 0);
    const listers = listersFrom(groups ? [all, groups] : [all], context);
    if (listers === undefined) return {};
    const mentions: Mention[] = [];

    return {
      atom(node) {
        if (context.role === 'body') mentions.push({ node, form: ancestors[0] });
      },
      'module:exit'() {
        const listing = mentions.filter(({ form }) => form && listers.has(form)).map(({ node }) => node);
        // A suite that lists nothing, like a name in a comment, is switched off on purpose.
        if (listing.length === 0 || listing.some((node) => mayVary(node, context))) return;
        const comments = [...listers].flatMap((lister) => textOf(lister).match(/%.*/g) ?? []);
        const commented = new Set(comments.join(' ').match(/[\w@]+/g));
        const isMeant = (name: string): boolean => commented.has(name) || isUsedOutOfSight(name, context);

        for (const test of idleCases(mentions, listing, context)) {
          if (!isMeant(test.name)) report(nameOf(test), 'unlisted', test);
        }
        for (const name of groups ? idleGroups(groups, listing, context) : []) {
          if (!isMeant(name.value)) report(name, 'idleGroup', { name: name.value });
        }
      },
    };
  },
});

/** These functions and their helpers, provided that every case that they can list stands there as an atom. */
function listersFrom(
  first: readonly FunctionInfo[],
  { model, release }: ModuleContext,
): Set<Node> | undefined {
  const reached = new Set(first);
  for (const lister of reached) {
    for (const { module, name, arity } of model.calls.filter(({ caller }) => caller === lister)) {
      const helper = module === model.name ? model.functions.get(name, arity) : undefined;
      if (helper) reached.add(helper);
      else if (NAME_MAKERS.test(name) || release.module(module) === undefined) return undefined;
    }
  }
  return new Set(Array.from(reached, ({ definition }) => definition));
}

/** The exported functions that take a `Config`, and that no other function names. */
function idleCases(
  mentions: readonly Mention[],
  listing: readonly AtomLiteral[],
  { model }: ModuleContext,
): FunctionInfo[] {
  const used = new Set([
    ...COMMON_TEST_CALLBACKS,
    ...model.behaviours
      .flatMap(({ info }) => (info.status === 'defined' ? info.callbacks : []))
      .map(({ name }) => name),
    ...mentions
      .filter(({ node, form }) => form?.type !== 'function' || form.name !== node.value)
      .map(({ node }) => node.value),
    ...model.calls.filter(({ node }) => node.type === 'localFun').map(({ name }) => name),
  ]);
  const isIdle = (info: FunctionInfo): boolean =>
    info.exported &&
    takesConfig(info) &&
    !used.has(info.name) &&
    !NO_CASE.test(info.name) &&
    !isConversion(info);
  const functions = [...model.functions];
  const listed = new Set(listing.map(({ value }) => value));
  return (model.options.has('export_all') ? amongCases(functions, listed, isIdle) : functions).filter(isIdle);
}

/** Where all is exported, only its place tells a case from a helper: the cases stand together. */
function amongCases(
  functions: readonly FunctionInfo[],
  listed: ReadonlySet<string>,
  isIdle: (info: FunctionInfo) => boolean,
): FunctionInfo[] {
  const inOrder = functions.toSorted((a, b) => a.definition.start - b.definition.start);
  const isCase = ({ name, arity }: FunctionInfo): boolean => arity === 1 && listed.has(name);
  const [first, last] = [inOrder.findIndex(isCase), inOrder.findLastIndex(isCase)];
  if (first < 0) return inOrder;
  const before = inOrder.findLastIndex((info, index) => index < first && !isIdle(info));
  const after = inOrder.findIndex((info, index) => index > last && !isIdle(info));
  return inOrder.slice(before + 1, after < 0 ? undefined : after);
}

/** A macro that the module defines only where the build has not is there to choose other cases. */
function mayVary({ macro }: AtomLiteral, { source }: ModuleContext): boolean {
  return macro !== undefined && source.text.includes(`-ifndef(${macro.name})`);
}

function takesConfig({ arity, definition }: FunctionInfo): boolean {
  const isConfig = (pattern: Expression): boolean =>
    pattern.type === 'var' && /^_?(Conf\w*|Cfg\d*|C\d*)?$/.test(pattern.name);
  return arity === 1 && definition.clauses.some(({ patterns }) => patterns.every(isConfig));
}

/** Such as `client_id(Config) -> atom_to_binary(...)`, which checks nothing. */
function isConversion({ definition: { clauses } }: FunctionInfo): boolean {
  const [only, second] = clauses.flatMap(({ body }) => body);
  return (
    !second &&
    only?.type === 'call' &&
    only.callee.type === 'atom' &&
    /^[a-z]+_to_[a-z]+$/.test(only.callee.value)
  );
}

function nameOf({ name, definition: { source, start } }: FunctionInfo): Span {
  return { source, start, end: start + name.length };
}

/** The names of the groups that nothing mentions, and that have a member which no other list has. */
function idleGroups(
  groups: FunctionInfo,
  listing: readonly AtomLiteral[],
  context: ModuleContext,
): AtomLiteral[] {
  // `all/0` can take the names from `groups/0`.
  if (context.model.calls.some(({ name, arity }) => name === 'groups' && arity === 0)) return [];
  const counts = new Map<string, number>();
  for (const { value } of listing) counts.set(value, (counts.get(value) ?? 0) + 1);
  const isListedOnce = (node: Expression | undefined): node is AtomLiteral =>
    node?.type === 'atom' && counts.get(node.value) === 1;
  return resultsOf(groups, context)
    .flatMap((list) => (list.type === 'list' ? list.elements : []))
    .flatMap((group) => {
      const [name, members] = group.type === 'tuple' ? [group.elements[0], group.elements.at(-1)] : [];
      const hidesMember =
        members?.type === 'list' &&
        members.elements.some((member) => member.type === 'tuple' || isListedOnce(member));
      return isListedOnce(name) && hidesMember ? [name] : [];
    });
}
