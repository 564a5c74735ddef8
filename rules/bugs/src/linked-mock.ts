import { atomIn, defineRule, type Expression, type ProposedFix } from '@erlint/sdk';
import { followed } from './shared/literals.js';

const SET_UP = new Set(['init_per_suite', 'init_per_group']);

export default defineRule({
  docs: {
    summary: 'A mock is made without `no_link` in `init_per_suite` or `init_per_group`.',
    reason:
      'Common Test runs these in a process of their own, and a linked mock ends with that process, before the cases run. ' +
      'The rule is wrong where the mock is needed only during the set-up.',
    fix: 'unsafe. Adds `no_link`, after which the suite must unload the mock itself.',
    bad: `init_per_suite(Config) -> meck:new(store, [passthrough]), Config.`,
    good: `init_per_suite(Config) -> meck:new(store, [no_link, passthrough]), Config.`,
  },
  messages: {
    linked: ({ name }: { name: string }) => ({
      text: `this mock ends when ${name} returns`,
      help: 'add the option no_link',
    }),
  },
  create: ({ model, report }) => ({
    module() {
      for (const { module, name, node, caller } of model.calls) {
        if (
          module !== 'meck' ||
          name !== 'new' ||
          node.type !== 'call' ||
          !caller ||
          !SET_UP.has(caller.name)
        )
          continue;
        const [mocked, options] = node.args;
        if (mocked && (!options || lacksNoLink(followed(options, model))))
          report(node, 'linked', caller, { fix: unlinking(mocked, options) });
      }
    },
  }),
});

function lacksNoLink(options: Expression): boolean {
  const isOther = (option: Expression): boolean => {
    const name = atomIn(option.type === 'tuple' ? option.elements[0] : option);
    return name !== undefined && name !== 'no_link';
  };
  return options.type === 'list' && !options.tail && options.elements.every(isOther);
}

function unlinking(mocked: Expression, options: Expression | undefined): ProposedFix | undefined {
  if (options && (options.type !== 'list' || options.macro)) return undefined;
  const start = options ? options.start + 1 : mocked.end;
  const text = options ? (options.elements.length > 0 ? 'no_link, ' : 'no_link') : ', [no_link]';
  return {
    title: 'Add no_link',
    safe: false,
    edits: [{ target: { source: mocked.source, start, end: start }, text }],
  };
}
