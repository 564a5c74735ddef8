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
import { atomIn } from './shared/literals.js';
import { resultsOf } from './shared/results.js';

const COMMON_TEST_CALLBACKS = new Set(['init_per_suite', 'end_per_suite', 'group']);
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
      'list the cases. It is wrong about a case that is run by hand, or only from another suite.',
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
    const { model, ancestors, report } = context;
    const all = model.functions.get('all', 0);
    if (!model.name.endsWith('_SUITE') || !model.isComplete || all === undefined) return {};
    const groups = model.functions.get('groups', 0);
    if (!listsByName(groups ? [all, groups] : [all], context)) return {};
    const mentions: Mention[] = [];

    return {
      atom(node) {
        if (context.role === 'body') mentions.push({ node, form: ancestors[0] });
      },
      'module:exit'() {
        const isCallback = (name: string): boolean =>
          COMMON_TEST_CALLBACKS.has(name) ||
          model.behaviours.some(
            ({ info }) => info.status === 'defined' && info.callbacks.some((each) => each.name === name),
          );
        const named = new Set([
          ...mentions
            .filter(({ node, form }) => form?.type !== 'function' || form.name !== node.value)
            .map(({ node }) => node.value),
          ...model.calls.filter(({ node }) => node.type === 'localFun').map(({ name }) => name),
        ]);
        for (const test of model.functions) {
          if (!test.exported || !takesConfig(test) || named.has(test.name) || isCallback(test.name)) continue;
          if (!isUsedOutOfSight(test.name, context)) report(nameOf(test), 'unlisted', test);
        }
        for (const name of groups ? idleGroups(groups, mentions, context) : []) {
          report(name, 'idleGroup', { name: name.value });
        }
      },
    };
  },
});

/** Whether every case that these functions can list stands in the module as an atom. */
function listsByName(listers: readonly FunctionInfo[], { model, release }: ModuleContext): boolean {
  const reached = new Set(listers);
  for (const lister of reached) {
    for (const { module, name, arity } of model.calls.filter(({ caller }) => caller === lister)) {
      const helper = module === model.name ? model.functions.get(name, arity) : undefined;
      if (helper) reached.add(helper);
      else if (NAME_MAKERS.test(name) || release.module(module) === undefined) return false;
    }
  }
  return true;
}

function takesConfig({ arity, definition }: FunctionInfo): boolean {
  const isConfig = (pattern: Expression): boolean =>
    pattern.type === 'var' && /^_?(Conf\w*|Cfg\d*|C\d*)?$/.test(pattern.name);
  return arity === 1 && definition.clauses.some(({ patterns }) => patterns.every(isConfig));
}

function nameOf({ name, definition: { source, start } }: FunctionInfo): Span {
  return { source, start, end: start + name.length };
}

/** The names of the groups that are written out in `groups/0` and mentioned nowhere else. */
function idleGroups(
  groups: FunctionInfo,
  mentions: readonly Mention[],
  context: ModuleContext,
): AtomLiteral[] {
  const isNamedOnce = (name: AtomLiteral): boolean =>
    mentions.every(({ node }) => node === name || node.value !== name.value) &&
    !isUsedOutOfSight(name.value, context);
  // `all/0` can take the names from `groups/0`.
  if (context.model.calls.some(({ name, arity }) => name === 'groups' && arity === 0)) return [];
  return resultsOf(groups, context)
    .flatMap((list) => (list.type === 'list' ? list.elements : []))
    .flatMap((group) =>
      group.type === 'tuple' && atomIn(group.elements[0]) !== 'group' ? group.elements.slice(0, 1) : [],
    )
    .filter((name) => name.type === 'atom')
    .filter(isNamedOnce);
}
